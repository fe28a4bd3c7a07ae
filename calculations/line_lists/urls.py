from django.urls import path

from . import views

urlpatterns = [
    path("", views.upload, name="line-list"),
    *(path(f"{name}.xlsx", views.sample, {"name": name}, name=f"line-list-{name}") for name in ("template", "example")),
    path("<uuid:key>/", views.result, name="line-list-result"),
    path("<uuid:key>/review/", views.review, name="line-list-review"),
    path("<uuid:key>/results.<str:file_format>", views.results_file, name="line-list-file"),
    path("<uuid:key>/quantities.csv", views.quantities_file, name="line-list-quantities"),
    path("<uuid:key>/delete/", views.delete, name="line-list-delete"),
]
