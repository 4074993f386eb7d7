from typing import Any

from django.db import migrations, models


def note_who_has_a_second_factor(apps: Any, schema_editor: Any) -> None:
    confirmed = apps.get_model("otp_totp", "TOTPDevice").objects.filter(confirmed=True)
    users = apps.get_model("inspections", "User").objects.filter(pk__in=confirmed.values("user"))
    users.update(has_second_factor=True)


class Migration(migrations.Migration):
    dependencies = [("inspections", "0020_outbox"), ("otp_totp", "0003_add_timestamps")]

    operations = [
        migrations.AddField("identity", "address_settled", models.BooleanField(default=False)),
        migrations.AddField(
            "organisation", "requires_two_factor", models.BooleanField(default=False)
        ),
        migrations.AddField("user", "has_second_factor", models.BooleanField(default=False)),
        migrations.RunPython(note_who_has_a_second_factor, migrations.RunPython.noop),
    ]
