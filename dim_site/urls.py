from django.urls import include, path

urlpatterns = [
    path("api/", include("inspections.api.urls")),
    path("", include("inspections.pages.urls")),
]

handler400 = "inspections.middleware.error_pages.bad_request"
handler404 = "inspections.middleware.error_pages.not_found"
handler500 = "inspections.middleware.error_pages.server_error"
