"""Map the paths of the sockets to their consumers."""

from channels.routing import URLRouter
from django.urls import path, re_path

from .consumers import InspectionSocket, NoSuchSocket, ReviewSocket

routes = [
    path("ws/inspections/<int:pk>/", InspectionSocket.as_asgi(), name="inspection"),
    path("ws/reviews/<int:pk>/", ReviewSocket.as_asgi(), name="review"),
]
sockets = URLRouter([*routes, re_path("", NoSuchSocket.as_asgi())])
