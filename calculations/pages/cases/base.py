from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

from django.utils.functional import Promise

from thermal_calc.common.units import UnitSystem

from ...service.requests import ByPath, Request, request_from
from ...solver import Problem, Recorder
from ..forms.form import CaseForm, Query
from ..forms.origins import Link, Origin, Reopened, Visitor
from ..forms.report import add_report_fields
from ..links.addresses import EDITING, PANELS, link_to
from ..links.omitted import omitted_on
from ..links.unknown import is_tracking
from ..presentation.answer import Answer
from ..presentation.answer import Link as Anchor
from .handover import Handover

Asked = TypeVar("Asked", bound=Request)


@dataclass(frozen=True)
class Enquiry(Generic[Asked]):
    """A valid form, ready to be answered."""

    form: CaseForm
    request: Asked
    units: UnitSystem
    record: Recorder


@dataclass(frozen=True)
class Case(Generic[Asked]):
    """All that differs between one calculation's page and another's. The view and the template are shared."""

    name: str
    path: str
    title: str | Promise
    summary: str | Promise
    # The user's question, under which the home page lists it.
    question: str | Promise
    request_type: type[Asked]
    add_fields: Callable[[CaseForm], None]
    # Raises InputError.
    answer: Callable[[Enquiry[Asked]], Answer]
    # Where a first visit differs from the fields' own starting values, by units and parameter.
    starts: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    # How it takes another page's duty, and its name in the list of those that do.
    takes_over: Callable[[Handover], Query | None] | None = None
    short_title: str | Promise = ""
    # For a page that `links.omitted` does not list: what its links mean by leaving a parameter out.
    omitted: Mapping[str, Any] | None = None
    # Where several pages take one type of request, whether this is the one to reopen it on.
    suits: Callable[[ByPath], bool] = lambda values: True
    # Parameters of other pages that would reshape shared parts of this form, which does not offer them.
    ignores: tuple[str, ...] = ()
    # Shown between the title and the form, with `about` in its context.
    introduction: str = ""
    about: Any = None
    # What its request really asks, where one form serves two questions.
    as_asked: Callable[[Asked], Request] = lambda request: request
    has_procedure: bool = True
    # Its form has a choice of standard, and its answer a solved element, so the standards can be compared.
    has_standards: bool = True

    def form(self, query: Mapping[str, str]) -> CaseForm:
        """An address that states nothing but its units is a first visit."""
        is_link = EDITING not in query and any(
            name not in ("units", "action") and not is_tracking(name) for name in query
        )
        return self._form(query, self._link if is_link else Visitor())

    def form_for_visitor(self, query: Mapping[str, str]) -> CaseForm:
        return self._form(query, Visitor())

    def form_of_values(self, values: ByPath, query: Mapping[str, str]) -> CaseForm:
        return self._form(query, Reopened(values))

    def request(self, form: CaseForm) -> Asked:
        """Of a valid form."""
        return request_from(self.request_type, form.values())

    def link_for(self, query: Mapping[str, str]) -> str:
        """To this page, with what was typed on another. Whatever that lacks has its starting value written in."""
        return link_to(self.name, self.form_for_visitor(query).link_query())

    @property
    def _link(self) -> Link:
        return Link(omitted_on(self.name) if self.omitted is None else self.omitted)

    def _form(self, query: Mapping[str, str], origin: Origin) -> CaseForm:
        offered = {name: text for name, text in query.items() if name not in self.ignores}
        # No example may creep into a request that is reopened.
        starts = {} if isinstance(origin, Reopened) else self.starts.get(query.get("units", "si"), {})
        form = CaseForm(self.request_type, offered, origin, starts, self._link)
        self.add_fields(form)
        add_report_fields(form)
        form.hidden |= {panel: "1" for panel in PANELS if query.get(panel, "") not in ("", "0")}
        if "view" in query:
            form.hidden["view"] = query["view"][:20]
        return form


# Filled in by the package. Cases link to each other both ways, so they find each other here and not by importing.
BY_NAME: dict[str, Case[Any]] = {}


def case_for(request_type: type[Request], values: ByPath) -> Case[Any]:
    """The page on which such a request reopens."""
    return next(one for one in BY_NAME.values() if one.request_type is request_type and one.suits(values))


def handovers(source: Case[Any], form: CaseForm, problem: Problem) -> list[Anchor]:
    """Each goes as a form would send it, so its page fills in the rest and goes on to the link with every input."""
    duty = Handover.of(form, problem)
    queries = ((case, case.takes_over(duty)) for case in BY_NAME.values() if case.takes_over and case is not source)
    return [
        Anchor(str(case.short_title), link_to(case.name, query | {EDITING: "1"})) for case, query in queries if query
    ]
