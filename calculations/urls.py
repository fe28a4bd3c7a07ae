from django.urls import include, path

from .api.routes import api
from .pages import views
from .pages.cases import CASES
from .validation import views as validation

urlpatterns = [
    path("", views.home, name="home"),
    *(path(case.path, views.calculation, {"case": case}, name=case.name) for case in CASES),
    path("validation/", validation.page, name="validation"),
    path("line-list/", include("calculations.line_lists.urls")),
    path("projects/", include("calculations.projects.urls")),
    path("correlations/", include("calculations.correlations.urls")),
    path("api/v1/", api.urls),
]
