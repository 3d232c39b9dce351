"""Settings, read from the environment. docs/settings.md lists the variables."""

from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

import django_stubs_ext

from config import environment as env

# Lets Django's classes take the type arguments that mypy asks for, as in ModelAdmin[Licence].
django_stubs_ext.monkeypatch()

BASE_DIR = Path(__file__).resolve().parent.parent
# The wheel carries templates/ and static/ inside this package.
_in_checkout = not (BASE_DIR / "config" / "templates").is_dir()
DATA_DIR = env.data_folder(BASE_DIR if _in_checkout else None)

# The site

SPANWISE_HOST = env.text("SPANWISE_HOST", "127.0.0.1")
SPANWISE_PORT = env.number("PORT", 8000)
SPANWISE_BASE_URL = env.origin("SPANWISE_BASE_URL") or f"http://127.0.0.1:{SPANWISE_PORT}"
SPANWISE_COMPANY_NAME = env.text("SPANWISE_COMPANY_NAME", "Spanwise")
SPANWISE_COMPANY_LOGO = env.text("SPANWISE_COMPANY_LOGO")
SPANWISE_SIGNING_ROOTS = env.text("SPANWISE_SIGNING_ROOTS")
SPANWISE_TIMESTAMP_URL = env.url("SPANWISE_TIMESTAMP_URL", "https", "http")
SPANWISE_REPORT_LEASE_SECONDS = env.number("SPANWISE_REPORT_LEASE_SECONDS", 30, most=3600)
SPANWISE_RETENTION_DAYS = env.number("SPANWISE_RETENTION_DAYS", 0, least=0, most=36500)
SPANWISE_WEB_PROCESSES = env.number("SPANWISE_WEB_PROCESSES", 1, most=64)
SPANWISE_WEB_THREADS = env.number("SPANWISE_WEB_THREADS", 4, most=64)
_site = urlsplit(SPANWISE_BASE_URL)

# Each sort of job. Its package has `urls`, and `items` with the `ITEM_TYPES` that a project or a report can hold.
JOB_APPS = ["apps.calculations", "apps.plans", "apps.decks"]
INSTALLED_APPS = [
    "config",
    "apps.common",
    "apps.operator",
    "apps.notifications",
    "apps.notifications.webhooks",
    "apps.accounts",
    "apps.products",
    "apps.datasets",
    "apps.catalog",
    "apps.sites",
    "apps.jobs",
    "apps.projects",
    "apps.orders",
    "apps.reports",
    "django.contrib.admin",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.messages",
    "django.contrib.staticfiles",
    "corsheaders",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
    "django_otp",
    "django_otp.plugins.otp_totp",
]
MIDDLEWARE = [
    "apps.common.http.logs.RequestLogMiddleware",
    "apps.common.http.proxies.TrustedProxyMiddleware",
    "apps.common.http.middleware.ContentSecurityPolicyMiddleware",
    "django.middleware.security.SecurityMiddleware",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "apps.common.http.middleware.CorsMiddleware",
    "apps.embedding.middleware.EmbeddingMiddleware",
    "apps.common.http.bodies.BodyLimitMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "apps.common.http.middleware.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "django.contrib.messages.middleware.MessageMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "apps.common.http.errors.ErrorMiddleware",
    "apps.common.limits.middleware.RateLimitMiddleware",
    "apps.jobs.pages.home_site.HomeSiteMiddleware",
]
ROOT_URLCONF = "config.urls"
EMBEDDED_URLCONF = "config.embedded_urls"
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "DIRS": [BASE_DIR / "templates"] if _in_checkout else [],
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "django.contrib.messages.context_processors.messages",
            ]
        },
    }
]
USE_I18N = False
TIME_ZONE = "UTC"

STATIC_URL = "/static/"
STATICFILES_DIRS = [BASE_DIR / "static"] if _in_checkout else []
WHITENOISE_USE_FINDERS = True

# Security

DEBUG = False
SECRET_KEY = env.text("SPANWISE_SECRET_KEY") or env.stored_secret(DATA_DIR / "secret-key")
ALLOWED_HOSTS = [_site.hostname, "127.0.0.1", "localhost", "[::1]", *env.items("SPANWISE_ALLOWED_HOSTS")]
CSRF_TRUSTED_ORIGINS = [f"{_site.scheme}://{_site.netloc}"]
CSRF_FAILURE_VIEW = "apps.common.http.errors.csrf_failure"
SPANWISE_TRUSTED_PROXIES = env.networks("SPANWISE_TRUSTED_PROXIES")
SPANWISE_WEBHOOK_NETWORKS = env.networks("SPANWISE_WEBHOOK_NETWORKS")

SECURE_SSL_REDIRECT = SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = _site.scheme == "https"
SECURE_REDIRECT_EXEMPT = [r"^health/$", r"^ready/$"]
if SECURE_SSL_REDIRECT:
    SECURE_HSTS_SECONDS = env.number("SPANWISE_HSTS_SECONDS", 30 * 86400, least=0, most=10**9)
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

SPANWISE_MAX_BODY_BYTES = DATA_UPLOAD_MAX_MEMORY_SIZE = 2 * 1024 * 1024
# A product's admin form has several fields for each finding and printed figure.
DATA_UPLOAD_MAX_NUMBER_FIELDS = 3000
SPANWISE_BODY_TIMEOUT_SECONDS = env.number("SPANWISE_BODY_TIMEOUT_SECONDS", 15, most=3600)
SPANWISE_IDLE_TIMEOUT_SECONDS = env.number("SPANWISE_IDLE_TIMEOUT_SECONDS", 30, most=60)
SPANWISE_MAX_JSON_DEPTH = 16

SPANWISE_RATE_LIMITS = env.choice("SPANWISE_RATE_LIMITS", "on", "off") == "on"
# For each scope: the allowance without an API key, the allowance with one, and the window in seconds.
SPANWISE_RATES = env.rates(
    "SPANWISE_RATES",
    {
        "lookups": (3000, 30000, 60),
        "work": (30000, 120000, 60),
        "reports": (60, 1200, 3600),
        "storage": (50_000, 1_000_000, 3600),
        "saves": (300, 3000, 3600),
        "emails": (10, 200, 3600),
        "recipient": (20, 60, 3600),
        "sign_in": (20, 20, 600),
        "uploads": (60, 60, 600),
    },
)

# Accounts and email

LOGIN_URL = "accounts:sign_in"
LOGIN_REDIRECT_URL = "accounts:home"
LOGOUT_REDIRECT_URL = "/"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("UserAttributeSimilarity", "MinimumLength", "CommonPassword", "NumericPassword")
]


def _issuer(device: object) -> str:
    from apps.operator.brand import current_brand  # No model can be imported until the settings are read.

    return current_brand().name


OTP_TOTP_ISSUER = _issuer
# Staff who could read a second factor's secret could pass for its owner.
OTP_ADMIN_HIDE_SENSITIVE_DATA = True

EMAIL_HOST = env.text("SPANWISE_SMTP_HOST")
if EMAIL_HOST:
    EMAIL_BACKEND = "django.core.mail.backends.smtp.EmailBackend"
elif SECURE_SSL_REDIRECT:
    EMAIL_BACKEND = "apps.notifications.mail.NoServerBackend"
else:
    EMAIL_BACKEND = "django.core.mail.backends.console.EmailBackend"
_smtp_security = env.choice("SPANWISE_SMTP_SECURITY", "starttls", "tls", "none")
EMAIL_USE_TLS = _smtp_security == "starttls"
EMAIL_USE_SSL = _smtp_security == "tls"
EMAIL_PORT = env.number("SPANWISE_SMTP_PORT", {"starttls": 587, "tls": 465, "none": 25}[_smtp_security])
EMAIL_HOST_USER = env.text("SPANWISE_SMTP_USER")
EMAIL_HOST_PASSWORD = env.text("SPANWISE_SMTP_PASSWORD")
EMAIL_TIMEOUT = 10
DEFAULT_FROM_EMAIL = env.text("SPANWISE_EMAIL_FROM", f"spanwise@{_site.hostname}")

# Database and tasks

DATABASES = {"default": env.database(DATA_DIR)}
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

REDIS_URL = env.url("REDIS_URL", "redis", "rediss")
SPANWISE_REDIS_PREFIX = env.text("SPANWISE_REDIS_PREFIX", "spanwise") + ":"

# max_retries=0 makes a publisher give up at once; a worker's own reconnection is set below.
CELERY_BROKER_TRANSPORT_OPTIONS: dict[str, Any] = {"max_retries": 0}
if REDIS_URL:
    CELERY_BROKER_URL = REDIS_URL
    CELERY_BROKER_TRANSPORT_OPTIONS |= {
        "global_keyprefix": SPANWISE_REDIS_PREFIX,
        "socket_connect_timeout": 1,
        "socket_timeout": 2,
        "socket_keepalive": True,
    }
else:
    CELERY_BROKER_URL = "filesystem://localhost"
    CELERY_BROKER_TRANSPORT = "config.broker:Transport"
    CELERY_BROKER_TRANSPORT_OPTIONS |= {"folder": str(DATA_DIR / "queue"), "polling_interval": 0.05}
# One immediate retry replaces a connection that a restart of the broker left dead.
CELERY_TASK_PUBLISH_RETRY_POLICY = {"max_retries": 1, "interval_start": 0, "interval_step": 0, "interval_max": 0}
CELERY_BROKER_CONNECTION_TIMEOUT = 1
CELERY_BROKER_CONNECTION_RETRY_ON_STARTUP = True
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
CELERY_BROKER_CHANNEL_ERROR_RETRY = True
CELERY_TASK_ACKS_LATE = True
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1
CELERY_WORKER_CONCURRENCY = env.number("SPANWISE_WORKER_PROCESSES", 1, most=64)
CELERY_WORKER_ENABLE_REMOTE_CONTROL = False
CELERY_WORKER_CANCEL_LONG_RUNNING_TASKS_ON_CONNECTION_LOSS = False
CELERY_WORKER_ENABLE_PREFETCH_COUNT_REDUCTION = False

# The API

REST_FRAMEWORK = {
    "DEFAULT_RENDERER_CLASSES": ["apps.common.api.json.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["apps.common.api.json.JSONParser"],
    "DEFAULT_AUTHENTICATION_CLASSES": ["apps.accounts.authentication.ApiKeyAuthentication"],
    "DEFAULT_THROTTLE_CLASSES": ["apps.common.limits.allowances.Throttle"],
    "DEFAULT_PAGINATION_CLASS": "rest_framework.pagination.PageNumberPagination",
    "PAGE_SIZE": 50,
    "DEFAULT_SCHEMA_CLASS": "drf_spectacular.openapi.AutoSchema",
    "EXCEPTION_HANDLER": "apps.common.api.problems.exception_handler",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Spanwise",
    "DESCRIPTION": (
        "Allowable spans and wind loads for deck boards, guardrails, fences and privacy dividers.\n\n"
        "Begin with `GET products/`, then ask a question about one. Write each length with its unit, such as `6 ft`. "
        "Show an answer's `verdict`, and take only Works as a plain pass.\n\n"
        "Look-ups need no key. Make one on your account's page, and send it as `Authorization: Bearer <key>`."
    ),
    # In the order that the page of docs shows. A generated client's modules take these names, so they stay.
    "TAGS": [
        {"name": "Catalogue", "description": "The products, with their inputs and limits."},
        {"name": "Questions", "description": "Spans, wind, layouts and plans. These store nothing."},
        {"name": "Framing", "description": "A whole deck, or one of its members."},
        {"name": "Sites", "description": "The wind and snow of the towns on file."},
        {"name": "Projects", "description": "A stored job: one site and the items to be built on it."},
        {"name": "reports", "description": "Permit sets and calculations as PDF, and their review by an engineer."},
        {
            "name": "Webhooks",
            "description": "When a report is made, fails, is returned, is sealed or has its seal withdrawn, a "
            "`WebhookEvent` is posted to your URL, signed by the Standard Webhooks specification. It has the event's "
            "`type`, and the report's address in `data.report.url`. Answer with a 2xx, or it is sent again.",
        },
        {"name": "Lab results", "description": "The tests that answers rest on. Only staff can change them."},
        {"name": "Service", "description": "Whether the API is up."},
    ],
    "VERSION": "1",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "COMPONENT_SPLIT_REQUEST": True,
    "COMPONENT_SPLIT_PATCH": False,  # It would make a project's `version` look optional.
    "ENUM_GENERATE_CHOICE_DESCRIPTION": False,
    "POSTPROCESSING_HOOKS": [
        "config.schema_hooks.inputs.add_inputs",
        "config.schema_hooks.operations.describe_defaults",
        "config.schema_hooks.operations.offer_bytes",
        "config.schema_hooks.operations.part_encodings",
        "config.schema_hooks.operations.share_optional_key",
        "config.schema_hooks.names.name_components",
    ],
}

CORS_ALLOW_ALL_ORIGINS = True
CORS_ALLOW_METHODS = ["GET", "HEAD", "OPTIONS", "POST"]
CORS_ALLOW_HEADERS = ["accept", "authorization", "content-type", "if-none-match", "x-request-id"]
CORS_EXPOSE_HEADERS = ["Content-Disposition", "ETag", "Retry-After", "X-Request-ID"]

# Logs

LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "apps.common.http.logs.JSONFormatter"}},
    "handlers": {"stderr": {"class": "logging.StreamHandler", "formatter": "json"}},
    "root": {"handlers": ["stderr"], "level": env.choice("SPANWISE_LOG_LEVEL", "info", "warning", "error").upper()},
    "loggers": {
        "django": {"handlers": []},
        # RequestLogMiddleware already has a line for each refused request.
        "django.request": {"level": "ERROR"},
        # Two lines for every task, the sweep every few seconds among them.
        "celery.worker.strategy": {"level": "WARNING"},
        "celery.app.trace": {"level": "WARNING"},
        "fontTools": {"level": "WARNING"},
    },
}
