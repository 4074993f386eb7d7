from django.urls import include, path

urlpatterns = [
    path("api/", include("inspections.api.urls")),
    path("", include("inspections.pages.urls")),
]

handler400 = "inspections.pages.errors.bad_request"
handler404 = "inspections.pages.errors.not_found"
handler500 = "inspections.pages.errors.server_error"
