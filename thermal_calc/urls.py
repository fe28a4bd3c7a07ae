from django.contrib import admin
from django.contrib.auth.views import LoginView
from django.urls import include, path

from . import errors, views

admin.autodiscover()
admin.site.site_header = admin.site.site_title = "Thermal Calc"
admin.site.enable_nav_sidebar = False

urlpatterns = [
    path("admin/", admin.site.urls),
    path("favicon.ico", views.icon),
    path("language/<str:code>/", views.choose_language, name="language"),
    path("sign-in/", LoginView.as_view(template_name="sign_in.html", next_page="projects"), name="sign-in"),
    path("healthz", views.health, name="health"),
    path("materials/", include("materials.urls")),
    path("", include("calculations.urls")),
    path("", include("calculations.pages.php_site")),
    path("insu/", include("calculations.pages.php_site")),
]

handler400, handler403 = errors.bad_request, errors.forbidden
handler404, handler500 = errors.not_found, errors.server_error
