"""One settings file, driven by the environment. docs/hosting.md describes each variable."""

import contextlib
import os
from datetime import timedelta
from pathlib import Path
from typing import Any

from platformdirs import user_data_path

from . import environment as env
from .secret_key import stored_secret_key

_PACKAGE = Path(__file__).resolve().parent
# A wheel carries the top-level templates, static files and fixtures inside the package.
RESOURCES = _PACKAGE / "bundled" if (_PACKAGE / "bundled").is_dir() else _PACKAGE.parent
DATA_FOLDER = Path(env.text("THERMAL_CALC_DATA") or user_data_path("thermal-calc")).expanduser().resolve()
# With its own key and database a site can do without it. Whatever does need it says so.
with contextlib.suppress(OSError):
    DATA_FOLDER.mkdir(mode=0o700, parents=True, exist_ok=True)

SECRET_KEY = os.environ.get("THERMAL_CALC_SECRET_KEY") or stored_secret_key(DATA_FOLDER)
DEBUG = env.flag("THERMAL_CALC_DEBUG")
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]", *env.hosts("THERMAL_CALC_HOSTS")]

# How many proxies stand in front. With none, no forwarded header is believed.
PROXIES = env.whole_number("THERMAL_CALC_PROXIES", 0)
SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https") if PROXIES else None
SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = env.flag("THERMAL_CALC_HTTPS")
if SECURE_SSL_REDIRECT:
    SECURE_REDIRECT_EXEMPT = ["(^|/)healthz$"]
    SECURE_HSTS_SECONDS = 365 * 24 * 3600
    # These two would bind every subdomain to HTTPS, which is for the domain's owner to decide.
    SILENCED_SYSTEM_CHECKS = ["security.W005", "security.W021"]

PREFIX = env.path_prefix("THERMAL_CALC_PREFIX")
FORCE_SCRIPT_NAME = PREFIX or None
SESSION_COOKIE_PATH = CSRF_COOKIE_PATH = f"{PREFIX}/"

# For each client. 0 lifts a limit.
FILES_PER_MINUTE = env.whole_number("THERMAL_CALC_FILES_PER_MINUTE", 30)
API_CALLS_PER_MINUTE = env.whole_number("THERMAL_CALC_API_CALLS_PER_MINUTE", 6000)
MOST_JSON_BYTES = env.whole_number("THERMAL_CALC_JSON_KB", 256, least=1) * 1024
# For each web process.
HEAVY_REQUESTS = env.whole_number("THERMAL_CALC_HEAVY_REQUESTS", 6, least=1)
HEAVY_SECONDS = env.whole_number("THERMAL_CALC_HEAVY_SECONDS", 20, least=1)
DATABASE_CONNECTIONS = env.whole_number("THERMAL_CALC_DB_CONNECTIONS", 2, least=2)

PROJECTS_NEED_SIGN_IN = env.flag("THERMAL_CALC_PROJECTS_SIGN_IN")
# Since a project's last change. With 0 it is kept until it is deleted.
PROJECT_DAYS = env.whole_number("THERMAL_CALC_PROJECT_DAYS", 0)
ALL_PROJECTS_MB = env.whole_number("THERMAL_CALC_PROJECTS_MB", 2000)

INSTALLED_APPS = [
    "thermal_calc",
    "materials",
    "calculations",
    # The URLs register its pages, so that no command pays for importing them.
    "django.contrib.admin.apps.SimpleAdminConfig",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "axes",
    "django_htmx",
    "django_tasks",
    "django_tasks_db",
]

MIDDLEWARE = [
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "csp.middleware.CSPMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "thermal_calc.limits.LimitsMiddleware",
    "thermal_calc.budget.BudgetMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]

ROOT_URLCONF = "thermal_calc.urls"
WSGI_APPLICATION = "thermal_calc.wsgi.application"

TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [RESOURCES / "templates"],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
                "thermal_calc.views.site_context",
            ],
        },
    },
]

_SQLITE = {"ENGINE": "django.db.backends.sqlite3", "NAME": DATA_FOLDER / "thermal-calc.sqlite3"}
_database: dict[str, Any] = env.database("DATABASE_URL") or _SQLITE
if "sqlite" in _database["ENGINE"]:
    # Readers never wait for a writer, writers queue instead of failing half way, and what is deleted is overwritten.
    _pragmas = "PRAGMA journal_mode=WAL; PRAGMA secure_delete=ON"
    _database["OPTIONS"] = {"transaction_mode": "IMMEDIATE", "timeout": 30, "init_command": _pragmas}
else:
    _database.setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
# A connection is kept, because on a full disk SQLite can go on reading through one but may not open another.
DATABASES = {"default": {"CONN_MAX_AGE": None, "CONN_HEALTH_CHECKS": True} | _database}
TASKS = {"default": {"BACKEND": "django_tasks_db.DatabaseBackend", "QUEUES": ["default", "small"]}}
# Cells can be pasted instead of uploaded, up to the same size.
DATA_UPLOAD_MAX_MEMORY_SIZE = 64 * 1024 * 1024
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
# Both together, so that a stranger cannot lock an admin out, nor one user a whole campus.
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]
AXES_CLIENT_IP_CALLABLE = "thermal_calc.limits.client_address"
AXES_LOCKOUT_CALLABLE = "thermal_calc.errors.locked_out"
# The wait counts from the last failure before the lockout, whatever is tried during it.
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
CSRF_FAILURE_VIEW = "thermal_calc.errors.form_expired"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]

LANGUAGE_CODE = "en"
LANGUAGES = [("en", "English"), ("es", "Español")]
LOCALE_PATHS = [_PACKAGE / "locale"]
TIME_ZONE = "UTC"

STATIC_URL = f"{PREFIX}/static/"
STATICFILES_DIRS = [RESOURCES / "static"]
# Served straight from the packages, so that there is no collectstatic step to forget.
WHITENOISE_USE_FINDERS = True

CONTENT_SECURITY_POLICY = {
    "DIRECTIVES": {
        "default-src": ["'self'"],
        "base-uri": ["'none'"],
        "form-action": ["'self'"],
        "frame-ancestors": ["'none'"],
    }
}

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {
        "discreet": {"class": "thermal_calc.logs.DiscreetFormatter", "format": "%(asctime)s %(levelname)s %(message)s"}
    },
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": "discreet"}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {"django.request": {"level": "ERROR"}, "django_tasks_db": {"level": "ERROR"}},
}
