from django.urls import path

from .accounts import (
    account,
    complete_sign_in,
    mail,
    people,
    sign_in,
    single_sign_on,
    tokens,
    two_factor,
)
from .core import health, language, metrics, web_app
from .record import catalog, field, workspace
from .reviews import reviews
from .stock import campaigns, forecasts, history, inventory, plans, stock, work
from .structures import home
from .trash import bin, emptying

urlpatterns = [
    path("", home.home, name="home"),
    path("structures/<int:pk>/", workspace.structure, name="structure"),
    path("inspections/<int:pk>/", workspace.inspection, name="inspection"),
    path("inspections/<int:pk>/field/", workspace.field, name="field"),
    path("inspections/<int:pk>/field/qr.svg", field.qr_code, name="field-qr"),
    path("field/", field.start, name="field-start"),
    path("reviews/<int:pk>/", workspace.review, name="review"),
    path("reviews/<int:pk>/minutes/", reviews.minutes_page, name="minutes"),
    path(
        "reviews/<int:pk>/minutes/<slug:key>.jpg", reviews.minutes_picture, name="minutes-picture"
    ),
    path("organisations/<int:pk>/people/", people.people_page, name="people"),
    path("organisations/<int:pk>/mail/", mail.mail_page, name="mail"),
    path("organisations/<int:pk>/catalog/", catalog.catalog_page, name="catalog"),
    path("catalog/<int:pk>/", catalog.entry_page, name="catalog-entry"),
    path("campaigns/", campaigns.campaigns_page, name="campaigns"),
    path("campaigns/<int:pk>/", campaigns.campaign_page, name="campaign"),
    path("stock/overview/", stock.overview_part, name="stock-overview"),
    path("stock/structures/", stock.structures_page, name="stock-structures"),
    path("stock/map/", stock.map_page, name="stock-map"),
    path("stock/statistics/", stock.statistics_page, name="stock-statistics"),
    path("stock/imports/", inventory.imports_page, name="stock-imports"),
    path("stock/imports/<int:pk>/", inventory.import_page, name="stock-import"),
    path("stock/history/", history.imports_page, name="stock-histories"),
    path("stock/history/<int:pk>/", history.import_page, name="stock-history"),
    path("stock/forecast/", forecasts.stock_forecast, name="forecast"),
    path("stock/forecast/<int:pk>/", forecasts.structure_forecast, name="structure-forecast"),
    path(
        "stock/forecast/assumptions/<int:pk>/<slug:scale>/",
        forecasts.assumptions_page,
        name="assumptions",
    ),
    path("stock/maintenance/", work.work_list, name="maintenance"),
    path("stock/maintenance/<int:pk>/", work.work_page, name="work"),
    path("stock/maintenance/costs/", work.costs_page, name="unit-costs"),
    path("stock/maintenance/plan/", plans.plan_page, name="plan"),
    path("stock/maintenance/plan/undo/", plans.undo_plan, name="plan-undo"),
    path("bin/", bin.bin_page, name="bin"),
    path("organisations/<int:pk>/bin/", emptying.emptying_page, name="bin-emptying"),
    path("account/", account.account, name="account"),
    path("account/tokens/", tokens.tokens_page, name="tokens"),
    path("account/two-factor/", two_factor.two_factor_page, name="two-factor"),
    path("sign-in/", sign_in.sign_in, name="sign-in"),
    path("sign-in/code/", complete_sign_in.code_page, name="sign-in-code"),
    path("sign-in/oidc/", single_sign_on.start, name="sso-start"),
    path("sign-in/oidc/callback/", single_sign_on.come_back, name="sso-return"),
    path("sign-out/", sign_in.sign_out, name="sign-out"),
    path("forgotten/", sign_in.forgotten, name="forgotten"),
    path("enter/<slug:secret>/", sign_in.sign_in_link, name="link-sign_in"),
    path("setup/<slug:secret>/", sign_in.setup, name="link-setup"),
    path("join/<slug:secret>/", sign_in.invitation, name="link-invitation"),
    path("guest/<slug:secret>/", reviews.guest_link, name="link-guest"),
    path("password/<slug:secret>/", sign_in.password_link, name="link-password"),
    path("manifest.webmanifest", web_app.manifest, name="manifest"),
    path("app-icon-<int:side_px>.png", web_app.icon, name="app-icon"),
    path("service-worker.js", web_app.service_worker, name="service-worker"),
    path("healthz", health.healthz, name="healthz"),
    path("readyz", health.readyz, name="readyz"),
    path("metrics", metrics.metrics, name="metrics"),
    path("translations.js", language.translations, name="translations"),
    path("language/", language.choose, name="language"),
]
