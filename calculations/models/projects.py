import json
import secrets
import uuid
from datetime import datetime, timedelta

from django.conf import settings
from django.db import models
from django.utils import timezone

# So that empty projects and items count toward the quota too.
LEAST_BYTES = 2048


# `thermal_calc.logs` knows this shape, and keeps it out of the logs.
def new_edit_key() -> str:
    return f"e-{secrets.token_hex(16)}"


def new_read_key() -> str:
    return f"r-{secrets.token_hex(16)}"


class Project(models.Model):
    """It belongs to whoever has one of its two keys."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    edit_key = models.CharField(max_length=34, unique=True, default=new_edit_key)
    read_key = models.CharField(max_length=34, unique=True, default=new_read_key)
    name = models.CharField(max_length=200)
    units = models.CharField(max_length=2, default="si")
    basis = models.JSONField(default=dict)
    # Those that came with its file, and that this catalogue lacks or has otherwise.
    products = models.JSONField(default=list)
    # It rises with every change, so that what was previewed is what is applied.
    version = models.PositiveIntegerField(default=1)
    changed_at = models.DateTimeField(default=timezone.now, db_index=True)
    size = models.PositiveBigIntegerField(default=0)

    class Meta:
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.pk)

    @property
    def expires_at(self) -> datetime | None:
        return self.changed_at + timedelta(days=settings.PROJECT_DAYS) if settings.PROJECT_DAYS else None


class Item(models.Model):
    """A calculation, a thickness table or a line list."""

    LINE_LIST = "line-list"
    # How long a deletion can be undone.
    KEPT_WHEN_DELETED = timedelta(days=30)

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    project = models.ForeignKey(Project, models.CASCADE, related_name="items")
    position = models.PositiveIntegerField()
    name = models.CharField(max_length=200)
    # An API call's name, and its body with the basis written in. For a list, its file's name and its settings.
    case = models.CharField(max_length=30)
    request = models.JSONField()
    # What a page shows that is no input, such as its units and its tag.
    labels = models.JSONField(default=dict)
    # The values of the basis that it does not follow.
    overrides = models.JSONField(default=list)
    version = models.PositiveIntegerField(default=1)
    deleted_at = models.DateTimeField(null=True)
    # Its headline figures, the products behind them, and a digest of those products and of the program's version.
    result = models.JSONField(default=dict)
    slugs = models.JSONField(default=list)
    stamp = models.CharField(max_length=64, default="")
    # The result that the catalogue or the program then changed, until someone has taken note.
    earlier_result = models.JSONField(null=True)
    # A list's file, and what was made of it.
    upload = models.BinaryField(default=b"")
    rows = models.BinaryField(default=b"")
    summary = models.JSONField(default=dict)
    changes = models.JSONField(default=dict)
    size = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["position"]
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.pk)

    @property
    def is_list(self) -> bool:
        return self.case == self.LINE_LIST

    def weighed(self) -> "Item":
        described = json.dumps([self.request, self.summary, self.changes])
        self.size = LEAST_BYTES + len(self.upload) + len(self.rows) + len(described)
        return self


class IssuedRevision(models.Model):
    """It is never changed."""

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    project = models.ForeignKey(Project, models.CASCADE, related_name="revisions")
    number = models.PositiveIntegerField()
    label = models.CharField(max_length=40)
    author = models.CharField(max_length=200)
    issued_at = models.DateTimeField(default=timezone.now)
    program = models.CharField(max_length=40)
    # The basis, each item's input and result, and the products with their conductivity tables.
    frozen = models.JSONField()
    pdf = models.BinaryField()
    xlsx = models.BinaryField()
    size = models.PositiveIntegerField(default=0)

    class Meta:
        ordering = ["number"]
        constraints = [models.UniqueConstraint(fields=["project", "number"], name="one_revision_of_each_number")]
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.pk)

    def weighed(self) -> "IssuedRevision":
        self.size = len(self.pdf) + len(self.xlsx) + len(json.dumps(self.frozen))
        return self
