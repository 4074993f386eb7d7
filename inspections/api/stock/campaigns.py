from drf_spectacular.utils import extend_schema
from rest_framework import serializers
from rest_framework.request import Request
from rest_framework.response import Response

from inspections.actions.stock import campaigns
from inspections.api.core.base import Resource
from inspections.models import Campaign
from inspections.serializers.fields import Id
from inspections.serializers.structures import CampaignSerializer


class CampaignQuery(serializers.Serializer):
    organisation = Id(required=False, help_text="For a new campaign, by default your only one.")


class CampaignChangeSerializer(serializers.Serializer):
    name = serializers.CharField(max_length=200, required=False)
    starts = serializers.DateField(required=False, allow_null=True)
    ends = serializers.DateField(required=False, allow_null=True)


class NewCampaignSerializer(CampaignQuery, CampaignChangeSerializer):
    name = serializers.CharField(max_length=200)


class Campaigns(Resource[Campaign]):
    table = Campaign
    serializer_class = CampaignSerializer

    @extend_schema(parameters=[CampaignQuery])
    def list(self, request: Request) -> Response:
        """Campaigns, latest first. `inspections/?campaign=` lists what is in one."""
        return self.page(self.get_queryset().filter(**self.query(CampaignQuery)))

    @extend_schema(request=NewCampaignSerializer)
    def create(self, request: Request) -> Response:
        """Create a campaign."""
        body = self.body(NewCampaignSerializer)
        owner = self.named_organisation(body)
        return self.one(campaigns.create_campaign(self.user, owner, **body), 201)

    @extend_schema(request=CampaignChangeSerializer)
    def partial_update(self, request: Request, pk: str) -> Response:
        """Change its name or its dates."""
        campaign = self.get_object()
        return self.one(
            campaigns.update_campaign(self.user, campaign, **self.body(CampaignChangeSerializer))
        )

    def destroy(self, request: Request, pk: str) -> Response:
        """Move a campaign that has no inspections to the bin."""
        campaigns.delete_campaign(self.user, self.get_object())
        return Response(status=204)
