from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from thermal_calc.common.language import gettext as _
from thermal_calc.common.sheets.cells import simplified

from ..pages.views import calculation
from . import correlation_page, problem_page, registry
from .corrections import CORRECTIONS
from .definition import Correlation
from .problems import PROBLEMS


def _matches(words: list[str], *texts: str) -> bool:
    """In English as well as in the reader's language."""
    searched = " ".join(simplified(spelling) for text in texts if text for spelling in (text, _(text)))
    return all(word in searched for word in words)


def _searchable(one: Correlation) -> tuple[str, ...]:
    return one.title, one.subject, one.source, one.slug, one.original_name, one.output.meaning


@require_safe
def index(request: HttpRequest) -> HttpResponse:
    search = request.GET.get("search", "")[:200]
    words = simplified(search).split()
    found = [one for one in registry.CORRELATIONS if not words or _matches(words, *_searchable(one))]
    subjects = [(subject, [one for one in found if one.subject == subject]) for subject in registry.SUBJECTS]
    context = {
        "search": search,
        "subjects": [(subject, listed) for subject, listed in subjects if listed],
        "problems": [one for one in PROBLEMS.values() if _matches(words, one.title, one.statement)],
    }
    return render(request, "correlations/index.html", context)


@require_safe
def corrections(request: HttpRequest) -> HttpResponse:
    rows = [(list(map(registry.find, names.split())), text) for names, text in CORRECTIONS]
    return render(request, "correlations/corrections.html", {"rows": rows})


def correlation(request: HttpRequest, name: str) -> HttpResponse:
    found = registry.find(name)
    if found is None:
        raise Http404
    return calculation(request, correlation_page.case_for(found))


def problem(request: HttpRequest, number: int) -> HttpResponse:
    if number not in PROBLEMS:
        raise Http404
    return calculation(request, problem_page.case_for(PROBLEMS[number]))
