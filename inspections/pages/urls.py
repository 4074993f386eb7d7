from django.contrib.auth.decorators import login_not_required
from django.urls import path
from django.views.i18n import JavaScriptCatalog

from . import (
    account,
    campaigns,
    catalog,
    field,
    health,
    home,
    installing,
    monitoring,
    people,
    reviews,
    sign_in,
    workspace,
)

urlpatterns = [
    path("", home.home, name="home"),
    path("structures/<int:pk>/", workspace.structure, name="structure"),
    path("inspections/<int:pk>/", workspace.inspection, name="inspection"),
    path("inspections/<int:pk>/field/", workspace.field, name="field"),
    path("inspections/<int:pk>/field/qr.svg", field.qr_code, name="field-qr"),
    path("field/", field.start, name="field-start"),
    path("reviews/<int:pk>/", workspace.review, name="review"),
    path("reviews/<int:pk>/minutes/", reviews.minutes_page, name="minutes"),
    path("organisations/<int:pk>/people/", people.people_page, name="people"),
    path("organisations/<int:pk>/catalog/", catalog.catalog_page, name="catalog"),
    path("catalog/<int:pk>/", catalog.entry_page, name="catalog-entry"),
    path("campaigns/", campaigns.campaigns_page, name="campaigns"),
    path("campaigns/<int:pk>/", campaigns.campaign_page, name="campaign"),
    path("account/", account.account, name="account"),
    path("sign-in/", sign_in.sign_in, name="sign-in"),
    path("sign-out/", sign_in.sign_out, name="sign-out"),
    path("forgotten/", sign_in.forgotten, name="forgotten"),
    path("enter/<slug:secret>/", sign_in.sign_in_link, name="link-sign_in"),
    path("setup/<slug:secret>/", sign_in.setup, name="link-setup"),
    path("join/<slug:secret>/", sign_in.invitation, name="link-invitation"),
    path("guest/<slug:secret>/", reviews.guest_link, name="link-guest"),
    path("password/<slug:secret>/", sign_in.password_link, name="link-password"),
    path("manifest.webmanifest", installing.manifest, name="manifest"),
    path("app-icon-<int:side_px>.png", installing.icon, name="app-icon"),
    path("service-worker.js", installing.service_worker, name="service-worker"),
    path("healthz", health.healthz, name="healthz"),
    path("readyz", health.readyz, name="readyz"),
    path("metrics", monitoring.metrics, name="metrics"),
    path(
        "translations.js",
        login_not_required(JavaScriptCatalog.as_view(packages=["inspections"])),
        name="translations",
    ),
]
