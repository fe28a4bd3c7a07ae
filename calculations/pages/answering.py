"""From a form to its answer, or to its errors."""

from ..service import assumptions
from ..solver import InputError, Recorder
from ..solver.working import SILENT
from .cases.base import Case, Enquiry
from .forms.form import CaseForm
from .presentation.answer import Answer
from .presentation.text import render as in_words


def answer_of(case: Case, form: CaseForm, record: Recorder = SILENT) -> Answer | None:
    if not form.is_valid():
        return None
    try:
        asked = case.request(form)
        answer = case.answer(Enquiry(form, asked, form.units, record))
    except InputError as error:
        form.attach(error.faults)
        return None
    answer.warnings[:0] = form.doubts()
    if answer.problem is not None:
        answer.assumptions += [in_words(one, form.units) for one in assumptions(asked, answer.problem)]
    return answer
