import uuid
from datetime import datetime, timedelta

from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _


class LineListManager(models.Manager["LineList"]):
    def brief(self) -> models.QuerySet["LineList"]:
        """Without the files and the summary, until they are asked for."""
        return self.defer("upload", "summary", "rows", "result_csv", "result_xlsx")


class LineList(models.Model):
    """An upload and its results. They live in the database so that any web process or worker can reach them."""

    LIFETIME = timedelta(hours=24)

    class State(models.TextChoices):
        UPLOADED = "uploaded", _("Not yet sized")
        QUEUED = "queued", _("Waiting for its turn")
        RUNNING = "running", _("Being sized")
        DONE = "done", _("Sized")
        FAILED = "failed", _("Failed")

    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    # A secret that only the uploader's session holds.
    owner = models.CharField(max_length=32, db_index=True)
    name = models.CharField(max_length=200)
    created_at = models.DateTimeField(default=timezone.now, db_index=True)
    state = models.CharField(max_length=10, choices=State, default=State.UPLOADED, db_index=True)
    run = models.PositiveIntegerField(default=0)
    tries = models.PositiveSmallIntegerField(default=0)
    progress = models.PositiveSmallIntegerField(default=0)
    heard_at = models.DateTimeField(default=timezone.now)
    settings = models.JSONField(default=dict)
    summary = models.JSONField(null=True)
    upload = models.BinaryField()
    # These two are compressed with zlib. A list that was sized by version 1.0 has no rows.
    rows = models.BinaryField(default=b"")
    result_csv = models.BinaryField(default=b"")
    result_xlsx = models.BinaryField(default=b"")

    objects = LineListManager()

    class Meta:
        ordering = ["-created_at"]
        default_permissions = ()

    def __str__(self) -> str:
        return str(self.pk)

    @property
    def is_working(self) -> bool:
        return self.state in (self.State.QUEUED, self.State.RUNNING)

    @property
    def expires_at(self) -> datetime:
        return self.created_at + self.LIFETIME
