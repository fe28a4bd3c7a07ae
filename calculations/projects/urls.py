from django.urls import URLPattern, URLResolver, include, path, re_path

from .views import items, project, saving, starting

_of_an_item = [
    path("", items.open_item, name="project-item"),
    path("settings/", items.item_settings, name="project-item-settings"),
    path("revise/", items.revise_list, name="project-revise"),
    path("results.<str:ending>", items.list_file, name="project-list-file"),
    path("<int:version>/<slug:case>/", items.calculator, name="project-calculator"),
    path("<int:version>/<slug:case>/save/", saving.save_over_item, name="project-save-item"),
]
_of_a_project: list[URLPattern | URLResolver] = [
    path("", project.project, name="project"),
    path("change/", project.change, name="project-change"),
    path("basis/", project.basis, name="project-basis"),
    path("delete/", project.delete, name="project-delete"),
    path("issue/", project.issue, name="project-issue"),
    path("project.json", project.project_file, name="project-file"),
    re_path(r"^report\.(?P<ending>pdf|xlsx)$", project.draft, name="project-draft"),
    re_path(r"^revisions/(?P<number>[0-9]{1,6})\.(?P<ending>pdf|xlsx)$", project.issued, name="project-issued"),
    path("items/<uuid:item>/", include(_of_an_item)),
]
urlpatterns = [
    path("", starting.projects, name="projects"),
    path("import/", starting.import_project, name="project-import"),
    path("save/list/<uuid:key>/", saving.save_list, name="project-save-list"),
    path("save/<slug:case>/", saving.save_calculation, name="project-save"),
    path("<slug:key>/", include(_of_a_project)),
]
