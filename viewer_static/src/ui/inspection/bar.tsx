import type { ComponentChildren, JSX } from "preact";
import { statusLabel } from "../../base/labels";
import { page } from "../../base/page";
import { _, formatDate } from "../../base/text";
import { inspection, scheme } from "../../state/record";
import { select } from "../../state/selection";
import { Button } from "../common/button";
import { openDialog } from "../common/dialog";
import { Icon } from "../common/icon";
import { Rated } from "../common/rating";
import { PhoneButton } from "../field/phone-offer";
import { SignOut } from "../review/guest-exit";
import { ReviewButton } from "../review/review-button";
import { ApprovalButtons } from "./approval";
import { FilesDialog } from "./files";
import { VisitDialog } from "./visit";

export function Bar({ children }: { children: ComponentChildren }): JSX.Element {
  const { day, status, rating, rating_outdated } = inspection.value;
  return (
    <header class="bar">
      <div class="title row">
        <a
          hidden={page.guest}
          class="button quiet square"
          href={`/structures/${page.structure.id}/`}
          aria-label={_("Back to the structure")}
        >
          <Icon name="chevron-left" />
        </a>
        <h1>{page.structure.name}</h1>
        <Button class="quiet date" onClick={() => openDialog(<VisitDialog />)}>
          {formatDate(day)}
          <span class="unseen">{_("Details of the visit")}</span>
        </Button>
        <span class={`status ${status}`}>{statusLabel(status)}</span>
      </div>
      <div class="actions row">
        {children}
        <Button onClick={() => select({ rating: true })}>
          <span class="unseen">{_("Structure rating")}</span>
          <Rated value={rating} scale={scheme.value.scale} />
          {rating_outdated && <Icon name="triangle-alert" />}
        </Button>
        <Button
          class="collapses desktop-only"
          icon="activity"
          label={_("Analysis of what the damage means")}
          onClick={() => select({ meaning: true })}
        >
          <span>{_("Analysis")}</span>
        </Button>
        {!page.guest && (
          <Button
            class="collapses"
            icon="file-text"
            label={_("Report and files")}
            onClick={() => openDialog(<FilesDialog />)}
          >
            <span>{_("Report")}</span>
          </Button>
        )}
        {page.guest && (
          <>
            <a class="button" href={`/language/?next=${encodeURIComponent(location.pathname)}`}>
              {_("Language")}
            </a>
            <SignOut />
          </>
        )}
        <PhoneButton />
        <ReviewButton />
        <ApprovalButtons />
      </div>
    </header>
  );
}
