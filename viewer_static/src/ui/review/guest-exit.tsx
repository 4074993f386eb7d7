// A guest's ways out: signing out, and what shows once their link has stopped working.
import type { JSX } from "preact";
import { _ } from "../../base/text";
import { csrfToken } from "../../network/api";
import { unsentTexts } from "../../review/comment-queue";

export function SignOut(): JSX.Element {
  return (
    <form method="post" action="/sign-out/">
      <input type="hidden" name="csrfmiddlewaretoken" value={csrfToken()} />
      <button type="submit">{_("Sign out")}</button>
    </form>
  );
}

/** Takes the place of the whole workspace, so that nothing of the record stays on the screen. */
export function VisitEnded(): JSX.Element {
  const texts = unsentTexts();
  return (
    <main class="page narrow">
      <section class="card stack">
        <h1>{_("Your visit has ended")}</h1>
        <p role="alert">
          {_(
            "You no longer have access: the review has ended, or your link has expired or was revoked.",
          )}
        </p>
        {texts.length > 0 && (
          <div class="notice warning stack">
            <strong>
              {_(
                "This was not sent, and is not in the minutes. Copy it, and send it to the chair.",
              )}
            </strong>
            {texts.map((text) => (
              <p key={text} class="typed">
                {text}
              </p>
            ))}
          </div>
        )}
        <SignOut />
      </section>
    </main>
  );
}
