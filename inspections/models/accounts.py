import hashlib
from typing import ClassVar

from django.contrib.auth.base_user import AbstractBaseUser, BaseUserManager
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.db import models
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from inspections import languages

from .people import Role


def digest_of(secret: str) -> str:
    """Links and tokens are long and random, so one fast hash protects them in the database."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


class UserManager(BaseUserManager["User"]):
    def get_by_natural_key(self, username: str | None) -> "User":
        return self.get(username=User.normalize_username(username or ""))


class User(AbstractBaseUser):
    username = models.CharField(
        _("user name"), max_length=150, unique=True, validators=[UnicodeUsernameValidator()]
    )
    full_name = models.CharField(_("your name"), max_length=150)
    email = models.EmailField(_("e-mail address"), blank=True)
    is_active = models.BooleanField(default=True)
    is_guest = models.BooleanField(default=False)
    #: Blank leaves it to the browser.
    language = models.CharField(max_length=16, blank=True)
    #: What they last signed in with. Mails use it if they have not chosen.
    signed_in_language = models.CharField(max_length=16, blank=True)
    #: Whether they have a confirmed authenticator app. The gate reads it with every role.
    has_second_factor = models.BooleanField(default=False)
    #: Raising it ends every session.
    session_epoch = models.PositiveIntegerField(default=0)

    objects: ClassVar[UserManager] = UserManager()
    USERNAME_FIELD = "username"

    def __str__(self) -> str:
        """A guest chose their name unchecked, so it never stands alone."""
        name = self.full_name or self.username
        return gettext("%(name)s (guest)") % {"name": name} if self.is_guest else name

    @property
    def recorded_name(self) -> str:
        """The name as events, seals and minutes hold it, whatever the writer's language."""
        if not self.is_guest:
            return str(self)
        with languages.english():
            return str(self)

    def get_session_auth_hash(self) -> str:
        return f"{super().get_session_auth_hash()}-{self.session_epoch}"

    @classmethod
    def normalize_username(cls, username: str) -> str:
        """Lower case, because phones capitalise the first letter unasked."""
        return super().normalize_username(username).strip().lower()


class ApiToken(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="tokens")
    name = models.CharField(max_length=200, default="dim add-user")
    digest = models.CharField(max_length=64, unique=True)
    created_at = models.DateTimeField(auto_now_add=True)
    last_used_at = models.DateTimeField(null=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"Token of {self.user}"


class Identity(models.Model):
    """Who a user is at the single sign-on provider."""

    user = models.OneToOneField(User, models.CASCADE, related_name="identity")
    issuer = models.CharField(max_length=255)
    subject = models.CharField(max_length=255)
    #: Until the provider or the person has given an e-mail address, a sign-on may fill it in.
    address_settled = models.BooleanField(default=False)

    class Meta:
        constraints = [
            models.UniqueConstraint(fields=["issuer", "subject"], name="one_account_per_identity")
        ]

    def __str__(self) -> str:
        return f"{self.subject} at {self.issuer}"


class RecoveryCode(models.Model):
    user = models.ForeignKey(User, models.CASCADE, related_name="recovery_codes")
    digest = models.CharField(max_length=64)

    def __str__(self) -> str:
        return f"Recovery code of {self.user}"


class LinkKind(models.TextChoices):
    SETUP = "setup"
    INVITATION = "invitation"
    SIGN_IN = "sign_in"
    PASSWORD = "password"


class Link(models.Model):
    """A secret URL that works once."""

    kind = models.CharField(max_length=16, choices=LinkKind)
    digest = models.CharField(max_length=64, unique=True)
    created_by = models.ForeignKey(User, models.PROTECT, null=True, related_name="+")
    created_at = models.DateTimeField(auto_now_add=True)
    expires_at = models.DateTimeField()
    used_at = models.DateTimeField(null=True)
    # Whom a sign-in or password link is for.
    user = models.ForeignKey(User, models.CASCADE, null=True, related_name="links")
    # What an invitation grants.
    organisation = models.ForeignKey("Organisation", models.CASCADE, null=True)
    structure = models.ForeignKey("Structure", models.CASCADE, null=True)
    role = models.CharField(max_length=16, choices=Role, blank=True)
    note = models.CharField(max_length=150, blank=True)

    class Meta:
        ordering = ["-id"]

    def __str__(self) -> str:
        return f"{self.kind} link {self.pk}"
