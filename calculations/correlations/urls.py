from django.urls import path

from . import views

urlpatterns = [
    path("", views.index, name="correlations"),
    path("corrections/", views.corrections, name="corrections"),
    path("problems/<int:number>/", views.problem, name="worked-problem"),
    path("<slug:name>/", views.correlation, name="correlation"),
]
