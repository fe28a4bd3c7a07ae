"""Every change to a project. Each is one transaction, checked against the limits before it commits."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta
from uuid import UUID, uuid4

from django.conf import settings
from django.db import transaction
from django.db.models import QuerySet, Sum
from django.utils import timezone

from thermal_calc.common.language import gettext as _

from ..models import Item, Project
from ..models.projects import LEAST_BYTES
from .basis import Body, following
from .results import EDITED

MOST_ITEMS, MOST_MB = 500, 100
_MB = 1024 * 1024
_HEAVY = ("upload", "rows", "summary", "changes")


class RefusedError(Exception):
    """Nothing was changed. The text says why, in the reader's language."""

    status = 400


class ConflictError(RefusedError):
    status = 409


class FullError(RefusedError):
    status = 413


def unexpired() -> QuerySet[Project]:
    if not settings.PROJECT_DAYS:
        return Project.objects.all()
    return Project.objects.filter(changed_at__gt=timezone.now() - timedelta(days=settings.PROJECT_DAYS))


def live_items(project: Project) -> QuerySet[Item]:
    """Without a list's file and rows, until they are asked for."""
    return project.items.filter(deleted_at=None).defer(*_HEAVY)


def clean_name(text: str, longest: int = 200) -> str:
    return " ".join("".join(one if one.isprintable() else " " for one in text[: 4 * longest]).split())[:longest]


@contextmanager
def changing(project: Project, *, seen: int | None = None) -> Iterator[Project]:
    """Gives the project as it now is, and holds off other writers. With `seen`, it must still be at that version."""
    with transaction.atomic():
        current = Project.objects.select_for_update().filter(pk=project.pk, edit_key=project.edit_key).first()
        if current is None:
            raise ConflictError(_("The project has been deleted, or its link replaced."))
        if seen not in (None, current.version):
            raise ConflictError(_("The project has changed meanwhile. Look again before you go on."))
        yield current
        _check_limits(current)
        current.version, current.changed_at = current.version + 1, timezone.now()
        current.save()


@contextmanager
def creating(name: str, units: str) -> Iterator[Project]:
    with (
        transaction.atomic(),
        changing(Project.objects.create(name=clean_name(name) or _("Untitled"), units=units)) as project,
    ):
        yield project


def _check_limits(project: Project) -> None:
    """A project that is past a limit, because the host has lowered it, may still shrink."""
    if live_items(project).count() > MOST_ITEMS:
        raise FullError(_("A project can hold %(most)s items.") % {"most": MOST_ITEMS})
    parts = (rows.aggregate(size=Sum("size"))["size"] or 0 for rows in (project.items, project.revisions))
    before, project.size = project.size, LEAST_BYTES + len(json.dumps(project.products)) + sum(parts)
    if project.size <= before:
        return
    if project.size > MOST_MB * _MB:
        message = _(
            "A project can hold %(most)s MB, with its revisions and its deleted items. Empty those, or start another."
        )
        raise FullError(message % {"most": MOST_MB})
    others = Project.objects.exclude(pk=project.pk).aggregate(size=Sum("size"))["size"] or 0
    if others + project.size > settings.ALL_PROJECTS_MB * _MB:
        raise FullError(
            _("This site's room for projects, %(most)s MB, is used up. Tell its admin.")
            % {"most": settings.ALL_PROJECTS_MB}
        )


def add(project: Project, item: Item, *, after: Item | None = None) -> Item:
    """This, and those below, need the project from `changing`."""
    order = list(project.items.only("position", "project"))
    item.project, item.position = project, 0
    item.weighed().save(force_insert=True)
    order.insert(order.index(after) + 1 if after else len(order), item)
    _renumber(order)
    return item


def _renumber(order: list[Item]) -> None:
    moved = [item for place, item in enumerate(order) if item.position != place]
    for place, item in enumerate(order):
        item.position = place
    Item.objects.bulk_update(moved, ["position"])


def item_to_change(project: Project, key: UUID, seen: int | None = None) -> Item:
    item = project.items.filter(pk=key).first()
    if item is None or (seen is not None and item.deleted_at):
        raise ConflictError(_("Someone has deleted this item."))
    if seen not in (None, item.version):
        raise ConflictError(_("Someone has changed this item, or the basis that it follows, since you opened it."))
    return item


def save_edited(item: Item, *, keeps_result: bool = False) -> None:
    item.version += 1
    if not keeps_result:
        item.stamp, item.earlier_result = EDITED, None
    item.weighed().save()


def copy(project: Project, item: Item) -> Item:
    twin = project.items.get(pk=item.pk)
    twin.pk, twin.version, twin.name = uuid4(), 1, clean_name(_("%(name)s (copy)") % {"name": item.name[:180]})
    return add(project, twin, after=item)


def move(project: Project, item: Item, place: int) -> None:
    """To this place among those that are not deleted, from 0."""
    order = [one for one in project.items.only("position", "deleted_at", "project") if one != item]
    live = [index for index, one in enumerate(order) if one.deleted_at is None]
    order.insert(live[max(place, 0)] if max(place, 0) < len(live) else len(order), item)
    _renumber(order)


def under_basis(project: Project, basis: Body) -> Iterator[Item]:
    """The items that it would change, with their new requests. Deleted ones follow too, in case they come back."""
    for item in project.items.defer(*_HEAVY):
        request = following(item.case, item.request, item.overrides, basis, project.basis)
        if request != item.request:
            item.request = request
            yield item


def apply_basis(project: Project, basis: Body) -> None:
    changed = list(under_basis(project, basis))
    for item in changed:
        item.version, item.stamp, item.earlier_result = item.version + 1, EDITED, None
    Item.objects.bulk_update(changed, ["request", "version", "stamp", "earlier_result"], batch_size=100)
    project.basis = basis


def keep_house() -> None:
    if settings.PROJECT_DAYS:
        Project.objects.exclude(pk__in=unexpired()).delete()
    long_deleted = Item.objects.filter(deleted_at__lt=timezone.now() - Item.KEPT_WHEN_DELETED)
    for key in set(long_deleted.values_list("project", flat=True)):
        with transaction.atomic():
            for project in Project.objects.select_for_update().filter(pk=key):
                gone = long_deleted.filter(project=project)
                project.size -= min(gone.aggregate(size=Sum("size"))["size"] or 0, project.size)
                gone.delete()
                project.save(update_fields=["size"])
