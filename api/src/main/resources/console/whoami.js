// The masthead's word on who is there.

import { button, fill, html } from "./dom.js";
import { choice, deskField, text } from "./forms/fields.js";
import { me, stated } from "./me.js";
import { atDeskName, may, world } from "./world.js";

/** @param {() => void} onChange */
export function whoAmI(onChange) {
  const words = html("span", { class: "who" });
  const dialog = html("dialog", { class: "card" });
  const change = button("Who are you?", ask, { hidden: Boolean(world.session.person) || !may("command") });

  function ask() {
    const { desks, client } = world.session;
    const fields = [
      text("name", "Your name"),
      text("id", "Your id"),
      desks
        ? choice(
            "desk",
            "Your desk",
            desks.map((id) => [id, atDeskName(id)]),
          )
        : deskField("Your desk, unless you are in the field"),
    ];
    const submit = () => {
      const { id, name, desk } = Object.assign({}, ...fields.map((field) => field.read()));
      stated.set({ id, name, desks: desk ? [desk] : [] });
      onChange();
    };
    dialog.replaceChildren(
      html(
        "form",
        { method: "dialog", submit },
        html("p", {}, `This token is not a person's own, so the record will say that ${client} vouched for you.`),
        fields.map((field) => field.element),
        html(
          "div",
          { class: "row" },
          html("button", { class: "primary" }, "That is me"),
          button("Close", () => dialog.close()),
        ),
      ),
    );
    dialog.showModal();
  }

  return {
    element: html("span", { class: "row" }, words, change, dialog),
    update() {
      const who = me();
      const at = who?.desks.map(atDeskName).join(", ");
      fill(
        words,
        html("strong", {}, who?.name ?? world.session.client),
        at && `, ${at}`,
        who && !world.session.person && html("span", { class: "quiet" }, ` (vouched for by ${world.session.client})`),
      );
      change.textContent = who ? "Change" : "Who are you?";
    },
  };
}
