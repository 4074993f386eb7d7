// The report, tables in and out, and the seals.
import { useSignal } from "@preact/signals";
import type { JSX } from "preact";
import { inspectionId } from "../../base/page";
import { _, formatMoment } from "../../base/text";
import { get } from "../../network/api";
import type { Schemas } from "../../record/common";
import { href, route } from "../../record/routes";
import { canEdit, inspection, isLocked, scheme } from "../../state/record";
import { Button } from "../common/button";
import { Dialog } from "../common/dialog";
import { DownloadButton } from "../common/download";
import { Section } from "../common/panel";
import { RatingBadge } from "../common/rating";
import { useFetchAll } from "../common/use-fetch";
import { openDrawingList } from "../drawings/manage-list";
import { BcfExport } from "../exchange/bcf-export";
import { TableButtons } from "../exchange/buttons";
import { IfcExport } from "../exchange/ifc-export";
import { MinutesLinks } from "../review/review-button";

type Seal = Schemas["Seal"];

const report = (revision?: number) =>
  route("inspections/{id}/report.pdf", { id: inspectionId, revision });

export function FilesDialog(): JSX.Element {
  const { status, checksum } = inspection.value;
  const seals = useFetchAll(route("seals/", { inspection: inspectionId }), checksum).value ?? [];
  return (
    <Dialog title={_("Report and files")}>
      <DownloadButton
        class="primary"
        icon="file-text"
        path={report()}
        label={_("Download the report (PDF)")}
        subject={_("Report")}
      />
      {status === "closed" && <p class="hint">{_("Each page is marked as imported.")}</p>}
      {!isLocked.value && (
        <p class="hint">{_("Until approval, each page is marked as a draft.")}</p>
      )}
      <MinutesLinks />
      <Button icon="map" onClick={openDrawingList}>
        {_("Drawings")}
      </Button>
      <Section
        title={
          canEdit.value
            ? _("Import a table, IFC or BCF, or export a table")
            : _("Findings as a table")
        }
      >
        <TableButtons of="inspections" importing={canEdit.value} />
      </Section>
      <Section title={_("The damaged model as IFC")}>
        <IfcExport of="inspections" />
      </Section>
      <BcfExport />
      {seals.length > 0 && (
        <Section title={_("Sealed revisions")}>
          {seals.map((seal) => (
            <SealCard key={seal.id} seal={seal} />
          ))}
        </Section>
      )}
    </Dialog>
  );
}

function SealCard({ seal }: { seal: Seal }): JSX.Element {
  const faults = useSignal<string[] | null>(null);
  async function verify(): Promise<void> {
    faults.value = (await get(route("seals/{id}/verify/", { id: seal.id }))).faults;
  }
  return (
    <div class="tile stack">
      <p class="row">
        <RatingBadge value={seal.rating} scale={scheme.value.scale} />
        <strong>{_("Revision %(number)s", { number: seal.revision })}</strong>
        <span class="hint grow">{`${seal.approved_by}, ${formatMoment(seal.approved_at)}`}</span>
      </p>
      {seal.reason && <p class="typed">{seal.reason}</p>}
      <code class="hint">{`SHA-256 ${seal.checksum}`}</code>
      <div class="row wrap">
        <DownloadButton path={report(seal.revision)} label={_("Report")} />
        <a class="button" href={href(route("seals/{id}/snapshot/", { id: seal.id }))}>
          {_("Snapshot")}
        </a>
        <Button icon="shield-check" onClick={verify}>
          {_("Verify")}
        </Button>
      </div>
      {faults.value && (
        <p class={`notice typed ${faults.value.length ? "error" : "success"}`} role="status">
          {faults.value.join("\n") || _("The snapshot and all its files match their checksums.")}
        </p>
      )}
    </div>
  );
}
