"""The product's settings, with a data folder that lasts for one test process."""

import atexit
import os
import runpy
import shutil
import tempfile
from pathlib import Path

from dim_site.cli import collect_less_often

collect_less_often()
_script = Path(__file__).parent.parent / "scripts" / "translations.py"
runpy.run_path(str(_script))["compile_all"](force=False)
for name in [name for name in os.environ if name.startswith("DIM_")]:
    if not name.startswith("DIM_TEST_"):
        del os.environ[name]
os.environ["DIM_DATA_DIR"] = tempfile.mkdtemp(prefix="dim-test-")
atexit.register(shutil.rmtree, os.environ["DIM_DATA_DIR"], ignore_errors=True)
# Only the tests of roles, and of the demo, spend a job on them after each upload.
os.environ["DIM_AUTO_ROLES_ELEMENTS"] = "0"
if os.environ.get("DIM_TEST_DATABASE") == "postgresql":
    os.environ["DIM_DATABASE_URL"] = os.environ["DIM_TEST_POSTGRES"] + "postgres"

from dim_site.settings import *  # noqa: E402, F403
from dim_site.settings import DATA_DIR, DATABASES  # noqa: E402

_on_postgres = os.environ.pop("DIM_DATABASE_URL", None)
_name = f"test_{os.getpid()}" if _on_postgres else str(DATA_DIR / "test.sqlite3")
DATABASES["default"]["TEST"] = {"NAME": _name}
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
