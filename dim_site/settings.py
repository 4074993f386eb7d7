"""Django settings. docs/running.md lists the environment variables that change them."""

import os
from datetime import timedelta

from dim_site import environment, services
from inspections.address import Address

DATA_DIR = environment.data_folder()
SECRET_KEY = environment.secret_key(DATA_DIR)
DEBUG = False

# `dim serve` replaces these with the address that it really listens on.
_address = Address.remembered(DATA_DIR, os.environ.get("DIM_PUBLIC_URL"))
PUBLIC_URL = _address.url
ALLOWED_HOSTS = _address.hosts
CSRF_TRUSTED_ORIGINS = [PUBLIC_URL]
globals().update(_address.https_settings)
SECURE_HSTS_INCLUDE_SUBDOMAINS = True
# Whether a name goes on the browsers' preload list is for its owner to say, at the proxy.
SILENCED_SYSTEM_CHECKS = ["security.W021"]
TRUSTED_PROXIES = os.environ.get("DIM_TRUSTED_PROXIES", "127.0.0.1,::1")
METRICS_TOKEN = os.environ.get("DIM_METRICS_TOKEN", "")

MAX_MODEL_BYTES = environment.whole_number("DIM_MAX_MODEL_MB", 1024) * 2**20
MAX_TEXTURED_MESH_BYTES = environment.whole_number("DIM_MAX_MODEL_MB", 2048) * 2**20
MAX_PHOTO_BYTES = environment.whole_number("DIM_MAX_PHOTO_MB", 100) * 2**20
MAX_VIDEO_BYTES = environment.whole_number("DIM_MAX_VIDEO_MB", 2048) * 2**20
MAX_SCAN_BYTES = environment.whole_number("DIM_MAX_SCAN_MB", 10_240) * 2**20
MAX_MESH_BYTES = 500 * 2**20
MAX_DOCUMENT_BYTES = environment.whole_number("DIM_MAX_DOCUMENT_MB", 200) * 2**20
MAX_DRAWING_BYTES = environment.whole_number("DIM_MAX_DRAWING_MB", 200) * 2**20
MAX_IMPORT_BYTES = environment.whole_number("DIM_MAX_IMPORT_MB", 2048) * 2**20
MAX_CATALOG_BYTES = 20 * 2**20
MAX_PART_BYTES = 64 * 2**20
UPLOAD_QUOTA_BYTES = environment.whole_number("DIM_UPLOAD_QUOTA_MB", 20480) * 2**20
IMPORT_KEEP_DAYS = environment.whole_number("DIM_IMPORT_KEEP_DAYS", 7)
MAX_SOCKETS_PER_USER = environment.whole_number("DIM_MAX_SOCKETS", 64)
MAX_WRITES_PER_SECOND = environment.whole_number("DIM_MAX_WRITES", 100)
LEAD_GRACE_SECONDS = environment.whole_number("DIM_LEAD_GRACE_SECONDS", 15)
AUTO_ROLES_ELEMENTS = environment.whole_number("DIM_AUTO_ROLES_ELEMENTS", 5000, or_zero=True)
CONVERSION_SECONDS = environment.whole_number("DIM_CONVERSION_SECONDS", 3600)
CONVERSION_MEMORY_BYTES = environment.whole_number("DIM_CONVERSION_MEMORY_MB", 16384) * 2**20
DATA_UPLOAD_MAX_MEMORY_SIZE = 2 * 2**20
DATA_UPLOAD_MAX_NUMBER_FILES = 1
FILE_UPLOAD_TEMP_DIR = DATA_DIR / "tmp"

INSTALLED_APPS = [
    "inspections",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "django_otp.plugins.otp_totp",
    "django_tasks",
    "django_tasks_db",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "inspections.middleware.monitoring.MonitoringMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "inspections.middleware.static_files.StaticFilesMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "inspections.middleware.language.LanguageMiddleware",
    "django.contrib.auth.middleware.LoginRequiredMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "inspections.middleware.form_drafts.SavedDraftMiddleware",
    "inspections.middleware.guests.GuestMiddleware",
    "inspections.middleware.error_pages.RefusalMiddleware",
    "axes.middleware.AxesMiddleware",
]
# Probes come without TLS.
SECURE_REDIRECT_EXEMPT = [r"^(healthz|readyz|metrics)$"]
ROOT_URLCONF = "dim_site.urls"
ASGI_APPLICATION = "dim_site.asgi.application"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "inspections.pages.core.context.navigation",
                "inspections.pages.core.context.provider",
            ]
        },
    }
]

DATABASES = {"default": services.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"
TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend"}}
if REDIS_URL := services.redis_url():
    INSTALLED_APPS += ["django_rq", "django_tasks_rq"]
    TASKS = {"default": {"BACKEND": "django_tasks_rq.RQBackend"}}
    RQ_QUEUES = {"default": services.rq_queue(REDIS_URL)}
# Longer than a writer waits for the database, so that a busy worker is not taken for dead.
JOB_SILENCE_SECONDS = environment.whole_number("DIM_JOB_SILENCE_SECONDS", 40)
LONG_JOBS = environment.whole_number("DIM_LONG_JOBS", 3)
MEDIA_ROOT = DATA_DIR / "files"
BUCKET = services.bucket()
CACHE_BYTES = environment.whole_number("DIM_CACHE_MB", 20_480) * 2**20
STATIC_URL = "/static/"

AUTH_USER_MODEL = "inspections.User"
AUTHENTICATION_BACKENDS = [
    "axes.backends.AxesStandaloneBackend",
    "django.contrib.auth.backends.ModelBackend",
]
_VALIDATORS = "django.contrib.auth.password_validation"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"{_VALIDATORS}.MinimumLengthValidator", "OPTIONS": {"min_length": 10}},
    {"NAME": f"{_VALIDATORS}.CommonPasswordValidator"},
    {"NAME": f"{_VALIDATORS}.NumericPasswordValidator"},
]
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign-in"
LOGIN_REDIRECT_URL = "home"
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_USERNAME_CALLABLE = "inspections.pages.accounts.sign_in.attempted_username"
AXES_LOCKOUT_TEMPLATE = "inspections/locked_out.html"
AXES_RESET_ON_SUCCESS = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_DISABLE_ACCESS_LOG = True
OTP_TOTP_ISSUER = "DIM Review"
OIDC_ISSUER = environment.oidc_issuer()
OIDC_CLIENT_ID = os.environ.get("DIM_OIDC_CLIENT_ID", "")
OIDC_CLIENT_SECRET = os.environ.get("DIM_OIDC_CLIENT_SECRET", "")
OIDC_NAME = os.environ.get("DIM_OIDC_NAME") or OIDC_ISSUER.partition("//")[2].partition("/")[0]
CSRF_FAILURE_VIEW = "inspections.middleware.error_pages.csrf_failure"
CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "img-src": ["'self'", "blob:", "data:"],
        "object-src": ["'none'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

SMTP_OAUTH = environment.smtp_oauth()
globals().update(environment.mail_settings())

LANGUAGE_CODE = "en-gb"
LANGUAGES = [(LANGUAGE_CODE, "English"), ("de", "German")]
FORMAT_MODULE_PATH = "dim_site.formats"
TIME_ZONE = os.environ.get("DIM_TIME_ZONE") or "UTC"

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": [
        "inspections.api.core.authentication.TokenAuthentication",
        "rest_framework.authentication.SessionAuthentication",
    ],
    "DEFAULT_PERMISSION_CLASSES": ["rest_framework.permissions.IsAuthenticated"],
    "DEFAULT_RENDERER_CLASSES": ["inspections.api.core.conventions.ReadersJson"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "inspections.api.core.conventions.AnyAccept",
    "DEFAULT_PAGINATION_CLASS": "inspections.api.core.conventions.Pages",
    "DEFAULT_THROTTLE_CLASSES": ["inspections.api.core.conventions.WriteThrottle"],
    "DEFAULT_SCHEMA_CLASS": "inspections.api.core.schema.ExactSchema",
    "EXCEPTION_HANDLER": "inspections.api.core.errors.answer_error",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "DIM Review API",
    "DESCRIPTION": "Coordinates are metres, Z up, in the model's own frame.",
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "COMPONENT_SPLIT_REQUEST": True,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    # With all subjects open, the page holds only the routes in view, and none can be searched for.
    "SWAGGER_UI_SETTINGS": {"docExpansion": "none", "deepLinking": True, "validatorUrl": None},
    "ENUM_NAME_OVERRIDES": {
        "BinKind": "inspections.api.trash.bin.KIND_NAMES",
        "CatalogKind": "inspections.models.CatalogKind",
        "CandidateStatus": "inspections.models.CandidateStatus",
        "CoverageChoice": "inspections.api.record.coverage.CHOICES",
        "ElementKindEnum": "inspections.element_lists.words.KIND_KEYS",
        "InspectionStatus": "inspections.models.InspectionStatus",
        "ItemKindEnum": "inspections.models.ItemKind",
        "JobStatus": "inspections.models.JobStatus",
        "MailFault": "inspections.models.MailFault",
        "MailKind": "inspections.models.MailKind",
        "MailStatus": "inspections.models.MailStatus",
        "ModelStatus": "inspections.models.ModelStatus",
        "Role": "inspections.models.Role",
        "RuleSetName": "inspections.enrichment.rule_sets.NAMES",
        "WaitReason": "inspections.models.WaitReason",
        "WorkStatus": "inspections.models.WorkStatus",
        "ZoneKind": "inspections.analysis.zones.KINDS",
    },
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"chosen": services.log_formatter()},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "chosen"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "django": {"level": "WARNING"},
        # Refused requests are routine, and their paths may hold a one-time link.
        "django.request": {"level": "ERROR"},
        "django.security.csrf": {"level": "ERROR"},
        "django.security.DisallowedHost": {"level": "CRITICAL"},
        "inspections.requests": {"level": "INFO" if services.logs_json() else "WARNING"},
        "rq": {"level": "WARNING"},
        "django_tasks": {"level": "WARNING"},
        "django_tasks_db": {"level": "WARNING"},
    },
}
