// The 3D workspace, for a structure, an inspection or a review, and the field screen.

import { type JSX, render } from "preact";
import { page } from "./base/page";
import { _ } from "./base/text";
import { messageOf } from "./network/api";
import { onReconnect } from "./network/connectivity";
import { followAgenda } from "./review/agenda-navigation";
import { sendWhenOnline } from "./review/comment-queue";
import { shareView } from "./review/view-sharing";
import { startWorker } from "./scene/chunk-loader";
import { loadViews, openView, savedViews } from "./scene/saved-views";
import { followDrawings } from "./state/drawings";
import { followElementList } from "./state/element-list";
import { followDraft } from "./state/finding-draft";
import { loadContext, loadInspections } from "./state/inspection-context";
import { connect, connection } from "./state/live-connection";
import { refreshModels, sending } from "./state/models";
import { loadRecord } from "./state/record";
import { followRoles } from "./state/roles";
import { sendingScan } from "./state/scans";
import { linkedView } from "./state/selection";
import { showError } from "./state/toasts";
import { followUnknownDrawings } from "./state/unknown-drawings";
import { prefetchInspection } from "./sync/prefetch";
import { leavingLosesWork, startSending } from "./sync/queue-sender";
import { dialog } from "./ui/common/dialog";
import { Questions } from "./ui/common/questions";
import { Toasts } from "./ui/common/toasts";
import { DrawingUploadToasts } from "./ui/drawings/manage-progress";
import { FieldPage } from "./ui/field/field-page";
import { InspectionPage } from "./ui/inspection/inspection-page";
import { VisitEnded } from "./ui/review/guest-exit";
import { StructurePage } from "./ui/structure/structure-page";

function OpenDialog(): JSX.Element | null {
  return dialog.value;
}

async function load(): Promise<JSX.Element> {
  if (page.inspection) {
    await loadRecord();
    connect();
    followDraft();
    followUnknownDrawings();
    sendWhenOnline();
    shareView();
    followAgenda();
    if (!page.guest) prefetchInspection();
  }
  startSending();
  followRoles();
  followElementList();
  onReconnect(() => refreshModels().catch(showError));
  (page.inspection ? loadContext() : loadInspections()).catch(showError);
  refreshModels().catch(showError);
  followDrawings();
  return (
    <>
      {page.field ? <FieldPage /> : page.inspection ? <InspectionPage /> : <StructurePage />}
      <OpenDialog />
      <Questions />
      <Toasts>
        <DrawingUploadToasts />
      </Toasts>
    </>
  );
}

function failure(error: unknown): JSX.Element {
  return (
    <main class="page narrow">
      <p class="notice error" role="alert">
        {messageOf(error)} <a href={location.href}>{_("Reload")}</a>
      </p>
    </main>
  );
}

addEventListener("beforeunload", (event) => {
  if (leavingLosesWork() || sending.value || sendingScan.value) event.preventDefault();
});

async function openLinkedView(): Promise<void> {
  await loadViews();
  const view = savedViews.value.find(({ id }) => id === linkedView);
  if (view) openView(view);
  else showError(_("The saved view in this link was deleted."));
}

startWorker();
const workspace = document.getElementById("workspace") as HTMLElement;
render(await load().catch(failure), workspace);
connection.subscribe((state) => {
  if (state !== "refused" || !page.guest) return;
  document.title = _("Your visit has ended");
  render(<VisitEnded />, workspace);
});
if (linkedView) openLinkedView().catch(showError);
