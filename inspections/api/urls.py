from django.urls import path
from django.urls.conf import include
from drf_spectacular.views import SpectacularJSONAPIView, SpectacularSwaggerSplitView
from rest_framework.routers import SimpleRouter

from . import (
    catalog,
    findings,
    groups,
    ifc_models,
    inspections,
    jobs,
    people,
    photos,
    ratings,
    reviews,
    structures,
    views,
)

router = SimpleRouter()
router.register("catalog", catalog.Catalog, "catalog")
router.register("findings", findings.Findings, "finding")
router.register("grants", people.Grants, "grant")
router.register("groups", groups.Groups, "group")
router.register("inspections", inspections.Inspections, "inspection")
router.register("invitations", people.Invitations, "invitation")
router.register("jobs", jobs.Jobs, "job")
router.register("models", ifc_models.Models, "model")
router.register("organisations", people.Organisations, "organisation")
router.register("photos", photos.Photos, "photo")
router.register("ratings", ratings.Ratings, "rating")
router.register("reviews", reviews.Reviews, "review")
router.register("structures", structures.Structures, "structure")
router.register("users", people.Users, "user")
router.register("views", views.Views, "view")

app_name = "api"
urlpatterns = [
    path("v1/", include(router.urls)),
    path("v1/schema/", SpectacularJSONAPIView.as_view(), name="schema"),
    path(
        "v1/docs/",
        SpectacularSwaggerSplitView.as_view(
            url_name="api:schema", template_name="inspections/api_docs.html"
        ),
        name="docs",
    ),
]
