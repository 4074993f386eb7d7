// Generated from the OpenAPI schema by `python scripts/api_types.py`. Do not edit.
export interface paths {
    "/api/v1/action-items/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description List the action items of a review. */
        get: operations["action_items_list"];
        put?: never;
        /** @description Note who does what by when. */
        post: operations["action_items_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/action-items/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Remove an action item while its review is open. It can be restored. */
        delete: operations["action_items_destroy"];
        options?: never;
        head?: never;
        /** @description Change an action item, or mark it as done. The minutes keep what was agreed. */
        patch: operations["action_items_partial_update"];
        trace?: never;
    };
    "/api/v1/action-items/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a removed action item. */
        post: operations["action_items_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description List a review's agenda, in order. */
        get: operations["agenda_items_list"];
        put?: never;
        /** @description Put a finding, a damage group or a saved view on the agenda. */
        post: operations["agenda_items_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Take an item off the agenda. It can be restored. */
        delete: operations["agenda_items_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/ballot/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description As the chair, open a round of blind rating. */
        post: operations["agenda_items_ballot_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/decide/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description As the chair, record the decision. It becomes the rating, and earlier ones are kept. */
        post: operations["agenda_items_decide_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/dissent/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Put your dissent from the decision into the minutes. A blank text withdraws it. */
        post: operations["agenda_items_dissent_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/move/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Reorder the agenda. */
        post: operations["agenda_items_move_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/picture/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Download the picture of the item's view. */
        get: operations["agenda_items_picture_retrieve"];
        put?: never;
        /** @description Keep a picture of its view, of at most 2 MB, for the minutes. */
        post: operations["agenda_items_picture_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a removed item. */
        post: operations["agenda_items_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/reveal/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description As the chair, end the round and show its votes. */
        post: operations["agenda_items_reveal_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/view/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Keep how the item was looked at. */
        post: operations["agenda_items_view_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/agenda-items/{id}/vote/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Rate unseen. Until the reveal no route tells the vote, not even to you. */
        post: operations["agenda_items_vote_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/analyses/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An inspection's structural checks. */
        get: operations["analyses_list"];
        put?: never;
        /** @description Solve an element intact and damaged, uncracked and linear elastic. Its `job` does it. */
        post: operations["analyses_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/analyses/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A structural check: what it was asked, and its result. */
        get: operations["analyses_retrieve"];
        put?: never;
        post?: never;
        /** @description Remove a structural check, and cancel its job. It can be restored. */
        delete: operations["analyses_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/analyses/{id}/field/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Displacement and stress on the surface, as docs/structural-check.md describes them. */
        get: operations["analyses_field_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/analyses/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring a removed structural check back. */
        post: operations["analyses_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/analyses/{id}/stations/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The bending moment and the nominal stress along the element. */
        get: operations["analyses_stations_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/attachments/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An inspection's overview photos and documents, or a structure's with its inspections'. */
        get: operations["attachments_list"];
        put?: never;
        /** @description Add an overview photo or a document. If the same bytes are there already: 200. */
        post: operations["attachments_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/attachments/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description One overview photo or document. */
        get: operations["attachments_retrieve"];
        put?: never;
        post?: never;
        /** @description Remove it. It can be restored. */
        delete: operations["attachments_destroy"];
        options?: never;
        head?: never;
        /** @description Change its caption or its date. */
        patch: operations["attachments_partial_update"];
        trace?: never;
    };
    "/api/v1/attachments/{id}/cover/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Make this photo the structure's cover. */
        post: operations["attachments_cover_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/attachments/{id}/move/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Move it between the structure and its inspections. The answer has its id there. */
        post: operations["attachments_move_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/attachments/{id}/original/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The file as it was uploaded, or a `Range` of it. Always a download, never a page. */
        get: operations["attachments_original_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/attachments/{id}/preview/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An upright JPEG of at most 2,400 pixels a side: the photo, a frame or a page. */
        get: operations["attachments_preview_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/attachments/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a removed one. */
        post: operations["attachments_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/attachments/{id}/thumbnail/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The same, of at most 240 pixels a side. */
        get: operations["attachments_thumbnail_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/bin/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description What was deleted and you may restore, latest first. */
        get: operations["bin_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/bin/empty/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Erase these items for good. What an approved inspection needs stays all the same. */
        post: operations["bin_empty_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/bin/erasable/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description For an admin: all that is in an organisation's bin, and whether it can be erased. */
        get: operations["bin_erasable_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/bin/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Take one thing out of the bin. It keeps its id. */
        post: operations["bin_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/campaigns/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Campaigns, latest first. `inspections/?campaign=` lists what is in one. */
        get: operations["campaigns_list"];
        put?: never;
        /** @description Create a campaign. */
        post: operations["campaigns_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/campaigns/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Move a campaign that has no inspections to the bin. */
        delete: operations["campaigns_destroy"];
        options?: never;
        head?: never;
        /** @description Change its name or its dates. */
        patch: operations["campaigns_partial_update"];
        trace?: never;
    };
    "/api/v1/candidates/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The places where an inspection's scans show material to be missing. */
        get: operations["candidates_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/candidates/{id}/mesh/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The lost solid, as a closed OBJ mesh in the model's coordinates. */
        get: operations["candidates_mesh_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/candidates/accept/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Make one finding of these candidates, or make them the shapes of a finding. */
        post: operations["candidates_accept_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/candidates/reject/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description These are no damage. */
        post: operations["candidates_reject_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/candidates/reopen/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Take back a rejection, or an acceptance whose finding was removed. */
        post: operations["candidates_reopen_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/candidates/take-back/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Undo an acceptance. Its finding gets its earlier shapes back, or is removed if new. */
        post: operations["candidates_take_back_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/catalog/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Entries in tree order. `search` looks in the name and the start of the code. */
        get: operations["catalog_list"];
        put?: never;
        /** @description Add an entry. */
        post: operations["catalog_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/catalog/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Move an entry that was never used to the bin. */
        delete: operations["catalog_destroy"];
        options?: never;
        head?: never;
        /** @description Change or retire an entry. Approved inspections keep its old code and name. */
        patch: operations["catalog_partial_update"];
        trace?: never;
    };
    "/api/v1/catalog/export/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description One catalog as a table that can be imported again. */
        get: operations["catalog_export_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/catalog/import/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Add and change entries from CSV or Excel. All of them, or none. */
        post: operations["catalog_import_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/checks/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The checks of a structure's models and inspections, latest first. */
        get: operations["checks_list"];
        put?: never;
        /** @description Check a model or an inspection. The job's `result` is `{passed, rules, failures}`. */
        post: operations["checks_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/comments/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** @description Change your own comment. The history keeps its earlier text. */
        patch: operations["comments_partial_update"];
        trace?: never;
    };
    "/api/v1/comments/{id}/resolve/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Resolve or reopen the comment's thread. Answers with its first comment. */
        post: operations["comments_resolve_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/conditions/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A structure's approved, closed and imported ratings, latest first. */
        get: operations["conditions_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/conditions/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Remove an imported rating. */
        delete: operations["conditions_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/documents/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Take a document off its finding or element. It can be restored. */
        delete: operations["documents_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/documents/{id}/original/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The file as it was uploaded, or a `Range` of it. Always a download, never a page. */
        get: operations["documents_original_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/documents/{id}/preview/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An upright JPEG of at most 2,400 pixels a side: the photo, a frame or a page. */
        get: operations["documents_preview_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/documents/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a removed document. */
        post: operations["documents_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/documents/{id}/thumbnail/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The same, of at most 240 pixels a side. */
        get: operations["documents_thumbnail_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/drawings/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description One drawing. */
        get: operations["drawings_retrieve"];
        put?: never;
        post?: never;
        /** @description Move a drawing that no finding is marked on to the bin. */
        delete: operations["drawings_destroy"];
        options?: never;
        head?: never;
        /** @description Name, turn, crop or scale it. None of these moves a mark. */
        patch: operations["drawings_partial_update"];
        trace?: never;
    };
    "/api/v1/drawings/{id}/copy/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Make a further drawing of the same page, to give it another crop and its own scale. */
        post: operations["drawings_copy_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/drawings/{id}/move-marks/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Count the findings whose marks lie on an earlier revision of this drawing. */
        get: operations["drawings_move_marks_retrieve"];
        put?: never;
        /** @description Move them here: in unapproved inspections, and whenever they are carried forward. */
        post: operations["drawings_move_marks_create"];
        /** @description Move them back, but for those that someone has changed since. */
        delete: operations["drawings_move_marks_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/drawings/{id}/original/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The file as it was uploaded, with all its pages. */
        get: operations["drawings_original_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/drawings/{id}/thumbnail/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A small picture of the drawing, cropped and turned. */
        get: operations["drawings_thumbnail_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/drawings/{id}/tie/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Tie one view on this sheet to the model. Marks on it then give places in 3D. */
        post: operations["drawings_tie_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/drawings/{id}/tiles/{level}/{column}/{row}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A piece of the unturned page. Level 0 is the finest, and each further half as large. */
        get: operations["drawings_tiles_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The findings of an inspection or, without one, each finding as last observed. */
        get: operations["findings_list"];
        put?: never;
        /** @description Record a new finding, with its first observation. */
        post: operations["findings_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A finding, as observed in one inspection. */
        get: operations["findings_retrieve"];
        put?: never;
        post?: never;
        /** @description Remove a finding from one inspection. It can be restored. */
        delete: operations["findings_destroy"];
        options?: never;
        head?: never;
        /** @description Change one observation of a finding. */
        patch: operations["findings_partial_update"];
        trace?: never;
    };
    "/api/v1/findings/{id}/documents/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Add a document, such as a test report. */
        post: operations["findings_documents_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/{id}/level/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The finding's DMG level, and what the next one lacks. */
        get: operations["findings_level_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/{id}/observations/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The finding in each inspection that saw it, oldest first. */
        get: operations["findings_observations_list"];
        put?: never;
        /** @description Record that a known finding was seen in another inspection. */
        post: operations["findings_observations_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/{id}/photos/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Add a photo or a video, whose URLs work at once. A PDF is answered as a document. */
        post: operations["findings_photos_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a removed finding, with its photos. */
        post: operations["findings_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/{id}/shapes/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description What is drawn of a finding, and what that measures. */
        get: operations["findings_shapes_retrieve"];
        /** @description Replace a finding's shapes. This counts as seeing it. */
        put: operations["findings_shapes_update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/{id}/shapes/preview/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Measure and cut shapes without storing them. The chunks last an hour. */
        post: operations["findings_shapes_preview_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/{id}/timeline/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The finding in every inspection that has it, seen or not, with KUBA's state. */
        get: operations["findings_timeline_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/bulk-edit/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Change many findings of one inspection. All change, or none. */
        post: operations["findings_bulk_edit_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/findings/bulk-remove/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Remove many findings from one inspection, or restore them. */
        post: operations["findings_bulk_remove_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/grants/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Who has which role, in the organisations that you manage. */
        get: operations["grants_list"];
        put?: never;
        /** @description Give a member another role. */
        post: operations["grants_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/grants/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Take a role away. */
        delete: operations["grants_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/groups/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The damage groups of an inspection. */
        get: operations["groups_list"];
        put?: never;
        /** @description Group findings, taking them out of any other group, and optionally rate the group. */
        post: operations["groups_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/groups/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Dissolve a group. Its findings stay. */
        delete: operations["groups_destroy"];
        options?: never;
        head?: never;
        /** @description Describe a group, or replace its findings. */
        patch: operations["groups_partial_update"];
        trace?: never;
    };
    "/api/v1/groups/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a dissolved group, with its rating. */
        post: operations["groups_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/groups/proposals/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Groups from nearness and process, for the open findings that stand alone. */
        get: operations["groups_proposals_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/guest-links/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description List the working guest links of a review, each with those who came by it. */
        get: operations["guest_links_list"];
        put?: never;
        /** @description Make a link by which guests watch, or also comment. It ends with the review. */
        post: operations["guest_links_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/guest-links/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Revoke a link, and turn out all who came by it. */
        delete: operations["guest_links_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/guests/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Turn out one guest. Their link still admits, until it is revoked. */
        delete: operations["guests_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/history-imports/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Your imports of many structures' history, latest first. */
        get: operations["history_imports_list"];
        put?: never;
        /** @description Import closed records from a zip with a folder for each structure, or from one table. */
        post: operations["history_imports_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/history-imports/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An import. Its `state.result` counts the structures by their outcome. */
        get: operations["history_imports_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/history-imports/{id}/repeat/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Read the same file again: with other choices, or for real after a preview. */
        post: operations["history_imports_repeat_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/history-imports/{id}/structures/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description What it did, or would do, for each structure that the file names. */
        get: operations["history_imports_structures_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/history-imports/{id}/undo/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Move the closed records that it started to the bin, and reopen the drafts it closed. */
        post: operations["history_imports_undo_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/imports/{id}/repeat/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Read the same file again: with other choices, or for real after a preview. */
        post: operations["imports_repeat_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inbox/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The files of an inspection that are on no finding yet. */
        get: operations["inbox_list"];
        put?: never;
        /** @description Add a photo, a video or a PDF. If the same bytes are waiting already, 200 names them. */
        post: operations["inbox_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inbox/{id}/original/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The file as it was uploaded, or a `Range` of it. Always a download, never a page. */
        get: operations["inbox_original_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inbox/{id}/preview/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An upright JPEG of at most 2,400 pixels a side: the photo, a frame or a page. */
        get: operations["inbox_preview_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inbox/{id}/thumbnail/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The same, of at most 240 pixels a side. */
        get: operations["inbox_thumbnail_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inbox/advice/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Each file's series, likely findings and duplicates, in the order of time. */
        get: operations["inbox_advice_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inbox/move/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Put files and photos on a finding, on a new one, or into the inbox. All move, or none. */
        post: operations["inbox_move_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inbox/remove/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Take files out of the inbox. They are only hidden. */
        post: operations["inbox_remove_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inbox/undo/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Take back a move or a removal. */
        post: operations["inbox_undo_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Inspections, latest first. */
        get: operations["inspections_list"];
        put?: never;
        /** @description Start an inspection. It carries the open findings forward as `not_revisited`. */
        post: operations["inspections_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description One inspection. */
        get: operations["inspections_retrieve"];
        put?: never;
        post?: never;
        /** @description Move a draft or a closed record to the bin, with all that it holds. */
        delete: operations["inspections_destroy"];
        options?: never;
        head?: never;
        /** @description Describe the visit. */
        patch: operations["inspections_partial_update"];
        trace?: never;
    };
    "/api/v1/inspections/{id}/approve/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Approve, lock and seal. Answers 409 if the record changed after `seq`. */
        post: operations["inspections_approve_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/assessment/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The rating, its parts, the steps that lead to it, and the findings that drive it. */
        get: operations["inspections_assessment_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/changes/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description What has changed since the last approval. */
        get: operations["inspections_changes_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/checklist/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The findings in the order of a walk along the structure, with all earlier photos. */
        get: operations["inspections_checklist_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/comments/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The discussion. */
        get: operations["inspections_comments_list"];
        put?: never;
        /** @description Begin a thread, or answer in one. This also works after approval. */
        post: operations["inspections_comments_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/correct/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Begin a new revision of an approved inspection, as a draft. The sealed one stays. */
        post: operations["inspections_correct_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/coverage/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Each element to inspect, and how far it was. An approved inspection's is as sealed. */
        get: operations["inspections_coverage_retrieve"];
        put?: never;
        /** @description Enter that elements have no damage or were not accessible, or take that back. */
        post: operations["inspections_coverage_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/damage/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The cut elements and the defects of the open findings, as glTF chunks. */
        get: operations["inspections_damage_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/damage/{checksum}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Part of the damage, as binary glTF. */
        get: operations["inspections_damage_chunk"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/earlier/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The last record of each finding that earlier inspections have, and this one has not. */
        get: operations["inspections_earlier_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/events/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The history: who changed what, in order. */
        get: operations["inspections_events_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/export.bcf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A topic for each finding, with its comments, cameras, snapshots and documents. */
        get: operations["inspections_export.bcf_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["inspections_export.bcf_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/export.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The inspection's findings or one rating sheet, as a table that can be imported again. */
        get: operations["inspections_export.csv_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["inspections_export.csv_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/export.ifc": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The model with its damage. It names photos and documents, but does not hold them. */
        get: operations["inspections_export.ifc_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["inspections_export.ifc_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/export.ifczip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The model with its damage, and all photos, textures, documents and meshes. */
        get: operations["inspections_export.ifczip_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["inspections_export.ifczip_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/export.xlsx": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The inspection's findings, measures and rating sheets. */
        get: operations["inspections_export.xlsx_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["inspections_export.xlsx_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/hand-over/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An element as a solid, a surface or a mesh of quadratic tetrahedra. */
        get: operations["inspections_hand_over_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/indicators/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Safety and serviceability, from the findings in vulnerable zones. They rate nothing. */
        get: operations["inspections_indicators_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/misplaced/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The findings to place again after a new revision. PATCH one to accept its proposal. */
        get: operations["inspections_misplaced_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/people/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Who can be mentioned, or given an action item or the lead. */
        get: operations["inspections_people_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/propose-zones/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Lay out zones from the supports and spans. What someone entered or removed stays so. */
        post: operations["inspections_propose_zones_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/quantities/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The open findings' totals by element. Where findings overlap, they count once. */
        get: operations["inspections_quantities_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/ratings/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The ratings that people gave. */
        get: operations["inspections_ratings_list"];
        put?: never;
        /** @description Rate a damage group, an element or the structure, replacing its rating if it has one. */
        post: operations["inspections_ratings_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/repairs/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Finished measures whose findings this inspection should check. */
        get: operations["inspections_repairs_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/report.pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The report. Unless the inspection is approved, each page is marked as a draft. */
        get: operations["inspections_report.pdf_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["inspections_report.pdf_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/restore-rating/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a withdrawn rating as it was. */
        post: operations["inspections_restore_rating_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/return/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Send a submitted inspection back, with a reason. */
        post: operations["inspections_return_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/scans/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /**
         * @description Upload a LAS, LAZ, E57, PLY, PTS, PTX, XYZ, OBJ or GLB file, zipped or not.
         *
         *     Its `job` reads it.
         */
        post: operations["inspections_scans_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/sections/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An element's area, second moments and section moduli along it, intact and damaged. */
        get: operations["inspections_sections_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/sheets/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Fill in or replace one of the scheme's rating sheets. */
        post: operations["inspections_sheets_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/state/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The inspection with all that belongs to it. */
        get: operations["inspections_state_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/submit/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Hand a draft to the owner. */
        post: operations["inspections_submit_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inspections/{id}/use-current-models/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Move the inspection to the structure's current models. */
        post: operations["inspections_use_current_models_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inventory-imports/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Your organisations' imports of inventories, latest first. */
        get: operations["inventory_imports_list"];
        put?: never;
        /** @description Import a table of structures, a National Bridge Inventory file or FHWA element XML. */
        post: operations["inventory_imports_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inventory-imports/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An import. Its `state.result` says what it found. */
        get: operations["inventory_imports_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inventory-imports/{id}/repeat/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Read the same file again: with further choices, or for real after a preview. */
        post: operations["inventory_imports_repeat_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/inventory-imports/{id}/undo/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Put back what it replaced. Remove its ratings, and its structures that nobody used. */
        post: operations["inventory_imports_undo_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/invitations/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Invitations that are still open. */
        get: operations["invitations_list"];
        put?: never;
        /** @description Make a link that gives one person a role. */
        post: operations["invitations_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/invitations/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Withdraw an invitation. */
        delete: operations["invitations_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/jobs/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description How far a job has come, or what it waits for. */
        get: operations["jobs_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/jobs/{id}/cancel/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Stop a job, and drop what it has made so far. */
        post: operations["jobs_cancel_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/jobs/{id}/file/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The report or export that a job has made. It is kept for a day. */
        get: operations["jobs_file_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/listed-elements/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** @description Rename, move, remove or bring back a listed element, or change its kind. */
        patch: operations["listed_elements_partial_update"];
        trace?: never;
    };
    "/api/v1/mail/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The waiting and failed mail of the organisations that you manage, without its text. */
        get: operations["mail_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/mail/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Discard a mail unsent. */
        delete: operations["mail_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/mail/{id}/send-again/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Have a mail tried within seconds, and for three more days. */
        post: operations["mail_send_again_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/mail/send-all-again/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Do so with all the mail of an organisation. */
        post: operations["mail_send_all_again_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/measures/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The measures that an inspection recommends. */
        get: operations["measures_list"];
        put?: never;
        /** @description Recommend a measure. */
        post: operations["measures_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/measures/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Remove a measure. It can be restored. */
        delete: operations["measures_destroy"];
        options?: never;
        head?: never;
        /** @description Change a measure. */
        patch: operations["measures_partial_update"];
        trace?: never;
    };
    "/api/v1/measures/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a removed measure. */
        post: operations["measures_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/meshes/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An uploaded mesh. */
        get: operations["meshes_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/meshes/{id}/original/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The file as it was uploaded. */
        get: operations["meshes_original_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A model, with its glTF chunks. */
        get: operations["models_retrieve"];
        put?: never;
        post?: never;
        /** @description Remove a model that no finding and no submitted inspection uses. */
        delete: operations["models_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/chunks/{checksum}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Part of the model's geometry, as binary glTF. A mesh's chunk names its finer tiles. */
        get: operations["models_chunks_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/convert/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Convert the file again, after a failure or to rebuild its geometry. */
        post: operations["models_convert_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/elements/{step_id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An element's properties, quantities, materials and source lines. */
        get: operations["models_elements_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/enriched.ifc": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The model as IFC4X3, with the classes and parts that follow from its roles. */
        get: operations["models_enriched.ifc_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["models_enriched.ifc_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/frame/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Put a mesh's up axis, scale or place right, in a new revision. Drafts move with it. */
        post: operations["models_frame_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/imports/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Import the damage that the model's file holds, as `structures/{id}/imports/` would. */
        post: operations["models_imports_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/original/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The file as it was uploaded. */
        get: operations["models_original_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/models/{id}/tree/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /**
         * @description The spatial tree, as rows of `[step_id, parent, global_id, class, name, layer]`.
         *
         *     A parent comes before its children. `layer` is null for what has no body of its own.
         */
        get: operations["models_tree_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organisations/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The organisations in which you have a role. */
        get: operations["organisations_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organisations/{id}/assumptions/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description What forecasts and plans assume on one scale. */
        get: operations["organisations_assumptions_retrieve"];
        /** @description Set them. This is the owner's. */
        put: operations["organisations_assumptions_update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organisations/{id}/network/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The probabilities behind the indicators. */
        get: operations["organisations_network_retrieve"];
        /** @description Set them, as an owner of the whole organisation. */
        put: operations["organisations_network_update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organisations/{id}/role-rules/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The organisation's own rules for roles, and the built-in ones. */
        get: operations["organisations_role_rules_retrieve"];
        /** @description Set its own. They count from each structure's next search. */
        put: operations["organisations_role_rules_update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organisations/{id}/tiles/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The tile server behind the map. */
        get: operations["organisations_tiles_retrieve"];
        /** @description Set it, as an admin. */
        put: operations["organisations_tiles_update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organisations/{id}/two-factor/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Whether the organisation requires the second factor, and whom that shuts out. */
        get: operations["organisations_two_factor_retrieve"];
        /** @description Require it, as an admin who has it, or make it optional again. */
        put: operations["organisations_two_factor_update"];
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/organisations/{id}/unit-costs/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description By kind of work, unit and currency, from the finished work that you may see. */
        get: operations["organisations_unit_costs_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Take a photo off its finding. It can be restored. */
        delete: operations["photos_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/decal/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The mesh on which a placed photo lies. */
        get: operations["photos_decal_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/draw-crack/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Draw the photo's crack with these points on the model. The line then follows its mark. */
        post: operations["photos_draw_crack_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/layers/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** @description Replace the marks, the known length or the placement. The marks are measured anew. */
        patch: operations["photos_layers_partial_update"];
        trace?: never;
    };
    "/api/v1/photos/{id}/line/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Turn a line in a placed photo into a shape on the model. Nothing is saved. */
        post: operations["photos_line_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/measure/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Measure marks without saving them. */
        post: operations["photos_measure_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/original/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The file as it was uploaded, or a `Range` of it. Always a download, never a page. */
        get: operations["photos_original_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/preview/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An upright JPEG of at most 2,400 pixels a side: the photo, a frame or a page. */
        get: operations["photos_preview_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/rectified/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A placed photo, face-on and unrolled, and transparent where the photo does not reach. */
        get: operations["photos_rectified_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a removed photo. */
        post: operations["photos_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/thumbnail/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The same, of at most 240 pixels a side. */
        get: operations["photos_thumbnail_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/tile/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A piece of the upright photo, of at most 512 pixels a side. */
        get: operations["photos_tile_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/{id}/trace/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Follow a crack through its ends, and any points between. Nothing is saved. */
        post: operations["photos_trace_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/photos/duplicates/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The photos of an inspection that are also somewhere else on the structure. */
        get: operations["photos_duplicates_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/questions/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description List the owner's questions about an inspection's ratings. */
        get: operations["questions_list"];
        put?: never;
        /** @description Question one rating, without returning the inspection. */
        post: operations["questions_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/questions/{id}/answer/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Answer a question. */
        post: operations["questions_answer_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/ratings/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Withdraw a rating, so that the proposal counts again. */
        delete: operations["ratings_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description List the reviews of an inspection. */
        get: operations["reviews_list"];
        put?: never;
        /** @description Start a review, as chair and presenter. Its socket is `/ws/reviews/{id}/?after=SEQ`. */
        post: operations["reviews_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Get one review. */
        get: operations["reviews_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{id}/ask/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Ask for the lead, or stop asking. */
        post: operations["reviews_ask_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{id}/chair/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Become the chair. */
        post: operations["reviews_chair_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{id}/close/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description End the review, which writes its minutes. Unrevealed votes stay secret. */
        post: operations["reviews_close_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{id}/go/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Take everyone to an item of the agenda. */
        post: operations["reviews_go_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{id}/lead/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Become the presenter or, as presenter or chair, make someone else the presenter. */
        post: operations["reviews_lead_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{id}/minutes/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Get the minutes, as JSON. They are a draft while the review is open. */
        get: operations["reviews_minutes_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/reviews/{id}/minutes.pdf": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Download the minutes. While the review is open, each page is marked as a draft. */
        get: operations["reviews_minutes.pdf_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["reviews_minutes.pdf_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/rule-sets/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Your organisations' own IDS files. */
        get: operations["rule_sets_list"];
        put?: never;
        /** @description Add an IDS 1.0 file. */
        post: operations["rule_sets_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/rule-sets/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Remove a rule set. The results of its checks stay. */
        delete: operations["rule_sets_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/rule-sets/{id}/original/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The file as it was uploaded. */
        get: operations["rule_sets_original_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An inspection's scans. */
        get: operations["scans_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A scan, and how it fits the model. */
        get: operations["scans_retrieve"];
        put?: never;
        post?: never;
        /** @description Remove a scan with its candidates. Its file and its findings stay. */
        delete: operations["scans_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/{id}/as-built/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Revise the model with a prism's fitted profile. The job's `result` is `{model, job}`. */
        post: operations["scans_as_built_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/{id}/compare/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Lay the scan on the model, and look for missing material. */
        post: operations["scans_compare_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/{id}/nodes/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The levels of detail. Each node adds points to its parent's, which it follows. */
        get: operations["scans_nodes_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/{id}/original/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The file as it was uploaded. */
        get: operations["scans_original_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/{id}/points/{node}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A node's points, as docs/scans.md describes them. */
        get: operations["scans_points_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring a removed scan back. */
        post: operations["scans_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/{id}/sections/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Fit an element's sections to the scan. They are the job's `result`. */
        post: operations["scans_sections_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/scans/{id}/unseen/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Points on the model that the scan did not see, as docs/scans.md describes them. */
        get: operations["scans_unseen_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/schemes/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description List the rating schemes: their scales, what a finding states, and their sheets. */
        get: operations["schemes_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/seals/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description List the approved revisions of an inspection, latest first. */
        get: operations["seals_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/seals/{id}/snapshot/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Download what was approved. The SHA-256 of these bytes is the checksum. */
        get: operations["seals_snapshot_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/seals/{id}/verify/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Check the snapshot, and every file that it names, against their checksums. */
        get: operations["seals_verify_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/segments/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The segments of a structure. */
        get: operations["segments_list"];
        put?: never;
        /** @description Name a part of an element that ages alike. */
        post: operations["segments_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/segments/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Delete a segment in which no damage group lies. */
        delete: operations["segments_destroy"];
        options?: never;
        head?: never;
        /** @description Rename a segment that only drafts use. */
        patch: operations["segments_partial_update"];
        trace?: never;
    };
    "/api/v1/stock/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Where one structure stands, and what is due. */
        get: operations["stock_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/export/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Such structures as a table, or their latest element quantities as FHWA XML. */
        get: operations["stock_export_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["stock_export_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/forecast/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description How the structures that you may see will age without repair, on one scale. */
        get: operations["stock_forecast_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/map/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The positions of all such structures, by band. */
        get: operations["stock_map_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/overview/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description What waits, what is due, and the ratings on each scale, of all that you may see. */
        get: operations["stock_overview_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/plan/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Choose measures and their years for a yearly budget. Nothing is stored. */
        get: operations["stock_plan_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/plan.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The plan's measures, and those that it leaves out. */
        get: operations["stock_plan.csv_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/plan.xlsx": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The plan, the budgets compared, and what was assumed. */
        get: operations["stock_plan.xlsx_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/plan/adopt/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Make a plan's measures planned. This is the owner's. */
        post: operations["stock_plan_adopt_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/plan/adoptions/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The adoptions that you can still take back, latest first. */
        get: operations["stock_plan_adoptions_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/plan/undo/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Take an adoption back, but for the measures that were changed since. */
        post: operations["stock_plan_undo_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/statistics/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Damage by frequency, and by how often it alone sets a structure's rating. */
        get: operations["stock_statistics_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/stock/structures/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The structures behind a figure, with where they stand and what is due. */
        get: operations["stock_structures_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The structures that you may see. */
        get: operations["structures_list"];
        put?: never;
        /** @description Create a structure. */
        post: operations["structures_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description One structure. */
        get: operations["structures_retrieve"];
        put?: never;
        post?: never;
        /** @description Move a structure without approved inspections to the bin, with all that it holds. */
        delete: operations["structures_destroy"];
        options?: never;
        head?: never;
        /** @description Change the name, the inventory data or the scheme. Rated inspections keep theirs. */
        patch: operations["structures_partial_update"];
        trace?: never;
    };
    "/api/v1/structures/{id}/closable-drafts/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description List the drafts, latest first, each with what keeps you from closing it as history. */
        get: operations["structures_closable_drafts_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/close-history/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Close these drafts as imported history: all of them, or none. They count at once. */
        post: operations["structures_close_history_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/condition/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The cover photo, the ratings over time, the open damage, and what is urgent or due. */
        get: operations["structures_condition_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/correct-roles/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Give elements a role in all revisions. The job lets the rules build on it. */
        post: operations["structures_correct_roles_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/documents/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The documents on one element, and on the listed ones that are matched to it. */
        get: operations["structures_documents_list"];
        put?: never;
        /** @description Put a document, such as a drawing, on an element. */
        post: operations["structures_documents_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/draw-model/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Draw the plan, the underside and both elevations. They then follow the model. */
        post: operations["structures_draw_model_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/drawing-uploads/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The files that are being made into drawings. */
        get: operations["structures_drawing_uploads_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/drawings/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The structure's drawings, one for each page, with their earlier revisions. */
        get: operations["structures_drawings_list"];
        put?: never;
        /** @description Add a PDF, TIFF, PNG, JPEG or DXF file. The job's `result` names its drawings. */
        post: operations["structures_drawings_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/drive/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description A tunnel's drive: where the machine is, the lining so far, and the ground ahead. */
        get: operations["structures_drive_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** @description Set the distance driven, or the axis. */
        patch: operations["structures_drive_partial_update"];
        trace?: never;
    };
    "/api/v1/structures/{id}/drive.ifc": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The state of the drive, with the machine, the lining and the ground. */
        get: operations["structures_drive.ifc_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/drive/axis/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Give the axis as a table with the columns x, y and z. */
        post: operations["structures_drive_axis_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/drive/scene/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The machine in place, the generated rings and the axis ahead, as binary glTF. */
        get: operations["structures_drive_scene_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/element-list/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The elements that need no model, with their kinds and their matches. */
        get: operations["structures_element_list_retrieve"];
        put?: never;
        /** @description Add an element to the list. For a template, PATCH the structure. */
        post: operations["structures_element_list_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/element-matches/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Correct or undo what listed elements are in the current models. */
        post: operations["structures_element_matches_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/element-roles/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Each element's role, the reason for it, and what it rests on. */
        get: operations["structures_element_roles_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/elements/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The listed elements, and the models'. `search` looks in name, class and GlobalId. */
        get: operations["structures_elements_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/export.csv": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The findings or one rating sheet of all inspections, as a table to import again. */
        get: operations["structures_export.csv_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["structures_export.csv_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/export.ifc": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The model with its damage. It names photos and documents, but does not hold them. */
        get: operations["structures_export.ifc_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["structures_export.ifc_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/export.ifczip": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The model with its damage, and all photos, textures, documents and meshes. */
        get: operations["structures_export.ifczip_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["structures_export.ifczip_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/export.xlsx": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The findings, measures and rating sheets of all inspections. */
        get: operations["structures_export.xlsx_retrieve"];
        put?: never;
        /** @description Have a job make this file, if it is large. The job's result has its address. Without a job, GET answers at once. */
        post: operations["structures_export.xlsx_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/forecast/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description How it will age from its last rating, if it ages like the rest of the stock. */
        get: operations["structures_forecast_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/generate-model/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Generate a model from main dimensions. Follow its conversion at `jobs/{job}/`. */
        post: operations["structures_generate_model_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/hand-over/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An element as a solid, a surface or a mesh of quadratic tetrahedra. */
        get: operations["structures_hand_over_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/imports/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Import a table, IFC or BCF, or a zip with photos. The job's `result` has the outcome. */
        post: operations["structures_imports_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/meshes/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Upload an OBJ, PLY, STL or GLB mesh of a lost volume, for shapes to use. */
        post: operations["structures_meshes_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/models/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The structure's models. One that is converting lists the chunks made so far. */
        get: operations["structures_models_list"];
        put?: never;
        /** @description Upload an IFC file or a mesh, zipped or not. Follow its conversion at `jobs/{job}/`. */
        post: operations["structures_models_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/reopen-history/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Make drafts of these closed records. They no longer count. */
        post: operations["structures_reopen_history_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/roles/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Which elements have which role, and the layout. */
        get: operations["structures_roles_retrieve"];
        put?: never;
        /** @description Run the rules on the current models. Corrections stay. */
        post: operations["structures_roles_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/sample-machine/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Add a generated boring machine as a model. Follow the conversions at `jobs/{job}/`. */
        post: operations["structures_sample_machine_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/structures/{id}/take-back-history/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Move these closed records to the bin, from which they come back as closed records. */
        post: operations["structures_take_back_history_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/todo/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description List the inspections, action items and mentions that wait for you. */
        get: operations["todo_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tokens/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Your API tokens, newest first. */
        get: operations["tokens_list"];
        put?: never;
        /** @description Make a token that can do all that you can. */
        post: operations["tokens_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/tokens/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Revoke a token, and close the sockets that it opened. */
        delete: operations["tokens_destroy"];
        options?: never;
        head?: never;
        /** @description Rename a token. */
        patch: operations["tokens_partial_update"];
        trace?: never;
    };
    "/api/v1/uploads/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Your uploads that no route has taken yet. They count against your quota. */
        get: operations["uploads_list"];
        put?: never;
        /** @description Begin to send a large file in parts. Its limit and your quota are checked now. */
        post: operations["uploads_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/uploads/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description How much has arrived. */
        get: operations["uploads_retrieve"];
        put?: never;
        post?: never;
        /** @description Cancel an upload, and delete its parts. */
        delete: operations["uploads_destroy"];
        options?: never;
        head?: never;
        /** @description Send the next part as the body. At any other offset than the upload's, 409. */
        patch: operations["uploads_partial_update"];
        trace?: never;
    };
    "/api/v1/users/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Remove a member's account for good. Their name stays on all that they recorded. */
        delete: operations["users_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{id}/password-link/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Make a link with which a member chooses a new password. */
        post: operations["users_password_link_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/{id}/reset-two-factor/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Let a member who lost their second factor sign in without it. */
        post: operations["users_reset_two_factor_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/users/me/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Who you are. */
        get: operations["users_me_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/views/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The saved views of a structure. Add `?view={id}` to a workspace page to open one. */
        get: operations["views_list"];
        put?: never;
        /** @description Save a view. */
        post: operations["views_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/views/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Move a view to the bin. */
        delete: operations["views_destroy"];
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/work/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description The measures of approved inspections, and what has become of them. */
        get: operations["work_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/work/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description By the id of its measure. */
        get: operations["work_retrieve"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        /** @description Plan it, drop it or estimate it, as an owner. An engineer too may mark it as done. */
        patch: operations["work_partial_update"];
        trace?: never;
    };
    "/api/v1/work/{id}/steps/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description Who changed what, earliest first. */
        get: operations["work_steps_list"];
        put?: never;
        post?: never;
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/work/{id}/undo/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Take back its last step that still stands. */
        post: operations["work_undo_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/zones/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        /** @description An inspection's vulnerable zones. */
        get: operations["zones_list"];
        put?: never;
        /** @description Add a zone. */
        post: operations["zones_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
    "/api/v1/zones/{id}/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        post?: never;
        /** @description Remove a zone. It can be restored. */
        delete: operations["zones_destroy"];
        options?: never;
        head?: never;
        /** @description Move, resize or rename a zone, or confirm its place. */
        patch: operations["zones_partial_update"];
        trace?: never;
    };
    "/api/v1/zones/{id}/restore/": {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        get?: never;
        put?: never;
        /** @description Bring back a removed zone. */
        post: operations["zones_restore_create"];
        delete?: never;
        options?: never;
        head?: never;
        patch?: never;
        trace?: never;
    };
}
export type webhooks = Record<string, never>;
export interface components {
    schemas: {
        /**
         * @description * `wings` - wings
         *     * `plain` - plain
         *     * `none` - none
         * @enum {string}
         */
        AbutmentsEnum: "wings" | "plain" | "none";
        AcceptanceRequest: {
            /** Format: int64 */
            inspection: number;
            candidates: number[];
            /**
             * Format: int64
             * @description Of which they are a new observation.
             */
            finding?: number | null;
            /** @description By default spalling. */
            type?: string;
            description?: string;
            /** @description Keep that finding's shapes too. By default they are replaced. */
            add?: boolean;
            /**
             * Format: int64
             * @description Of that finding, so that nothing is replaced unseen.
             */
            revision?: number;
        };
        ActionEvent: {
            kind: components["schemas"]["ActionEventKindEnum"];
            data: components["schemas"]["ActionItem"];
            before: components["schemas"]["ActionItem"] | null;
        };
        /** @enum {string} */
        ActionEventKindEnum: "action.created" | "action.updated" | "action.removed" | "action.restored";
        ActionItem: {
            readonly id: number;
            review: number;
            item: number | null;
            text: string;
            person: components["schemas"]["Person"];
            /** Format: date */
            due: string;
            done: boolean;
            /** Format: int64 */
            revision: number;
        };
        AdoptRequest: {
            /**
             * Format: int64
             * @description By default, that of your largest stock.
             */
            organisation?: number;
            scale?: components["schemas"]["ScaleEnum"];
            currency?: string;
            /**
             * Format: decimal
             * @description For each year. What is left of it lapses.
             */
            budget: string;
            /** @default 10 */
            horizon?: number;
            /** @description By default this year or, from October on, the next. */
            first_year?: number;
            /**
             * @description Ignore the years already planned.
             * @default false
             */
            replan?: boolean;
            /** @description Of the plan that you saw. If stale: 409. */
            key: string;
        };
        Adoption: {
            adoption: string;
            /** @description How many measures. */
            readonly changed: number;
        };
        AdoptionRequest: {
            adoption: string;
        };
        Advice: {
            file: number;
            /** @description Null if the file has no time. */
            series: number | null;
            suggestions: components["schemas"]["Suggestion"][];
            duplicates: components["schemas"]["Duplicate"][];
        };
        Alignment: {
            /** Format: double */
            scale: number;
            /** Format: double */
            left: number;
            /** Format: double */
            top: number;
        };
        AlignmentRequest: {
            /** Format: double */
            scale: number;
            /** Format: double */
            left: number;
            /** Format: double */
            top: number;
        };
        AllMailRequest: {
            /** Format: int64 */
            organisation: number;
        };
        Analysis: {
            readonly id: number;
            inspection: number;
            job: number;
            element: string;
            element_name: string;
            title: string;
            problem: components["schemas"]["Problem"];
            /** @description Null until its job is done. */
            result: components["schemas"]["AnalysisResult"] | null;
            /** @description The numbers of those that were cut out. */
            findings: number[];
            intact_field: string;
            damaged_field: string;
            picture: string;
            created_by: components["schemas"]["Person"];
            /** Format: date-time */
            readonly created_at: string;
        };
        AnalysisDisplay: {
            /** Format: int64 */
            id: number;
            /** @default damaged */
            state: components["schemas"]["AnalysisDisplayStateEnum"];
            /** @default von_mises */
            show: components["schemas"]["AnalysisDisplayShowEnum"];
            /** @default true */
            deflected: boolean;
        };
        AnalysisDisplayRequest: {
            /** Format: int64 */
            id: number;
            /** @default damaged */
            state?: components["schemas"]["AnalysisDisplayStateEnum"];
            /** @default von_mises */
            show?: components["schemas"]["AnalysisDisplayShowEnum"];
            /** @default true */
            deflected?: boolean;
        };
        /**
         * @description * `von_mises` - von_mises
         *     * `tension` - tension
         *     * `compression` - compression
         *     * `deflection` - deflection
         * @enum {string}
         */
        AnalysisDisplayShowEnum: "von_mises" | "tension" | "compression" | "deflection";
        /**
         * @description * `intact` - intact
         *     * `damaged` - damaged
         * @enum {string}
         */
        AnalysisDisplayStateEnum: "intact" | "damaged";
        AnalysisEvent: {
            kind: components["schemas"]["AnalysisEventKindEnum"];
            data: components["schemas"]["Analysis"];
            before: components["schemas"]["Analysis"] | null;
        };
        /** @enum {string} */
        AnalysisEventKindEnum: "analysis.started" | "analysis.solved" | "analysis.removed" | "analysis.restored";
        AnalysisResult: {
            intact: components["schemas"]["Solution"];
            damaged: components["schemas"]["Solution"];
            /** @description Whether any material is missing. */
            is_damaged: boolean;
            /** @description Where the damage raises the nominal stress most. */
            at_damage: components["schemas"]["Station"] | null;
            /** Format: double */
            length_m: number;
            origin: components["schemas"]["Vector"];
            /** @description The member's x, y and z. */
            axes: [
                components["schemas"]["Vector"],
                components["schemas"]["Vector"],
                components["schemas"]["Vector"]
            ];
            /** @description Of the legend. */
            scales: {
                [key: string]: number;
            };
            notes: string[];
        };
        AnswerRequest: {
            text: string;
        };
        ApprovalRequest: {
            /**
             * Format: int64
             * @description The last event that you saw.
             */
            seq: number;
        };
        ApprovalStep: {
            /** @description That of its event, such as `inspection.returned`. */
            kind: string;
            by: components["schemas"]["Named"];
            /** Format: date-time */
            at: string;
            reason: string;
        };
        /** @description What photos, attachments and the files in an inbox have in common. */
        Arrival: {
            readonly id: number;
            /** @description A finding's is no document. */
            kind: components["schemas"]["MediaKind"];
            file_name: string;
            checksum: string;
            /** Format: int64 */
            size: number;
            media_type: string;
            /** Format: int64 */
            width: number;
            /** Format: int64 */
            height: number;
            /** Format: double */
            duration_s: number | null;
            capture: components["schemas"]["Capture"];
            readonly original_url: string;
            readonly preview_url: string;
            readonly thumbnail_url: string;
            inspection: number;
            /** Format: int64 */
            pages: number | null;
            /** @description False if the same bytes were waiting already. */
            new: boolean;
        };
        AskingRequest: {
            /** @default true */
            asking?: boolean;
        };
        Assessment: {
            structure: components["schemas"]["Result"];
            /** @description By GlobalId. */
            elements: {
                [key: string]: components["schemas"]["Result"];
            };
            /** @description The scheme's parts, by name. */
            groups: {
                [key: string]: number;
            };
            /** @description Such as `substanzkennzahl` or `class`. */
            figures: {
                [key: string]: number | string;
            };
            steps: string[];
            warnings: string[];
            /** @description The numbers of the deciding findings. */
            drivers: number[];
            driving_groups: string[];
            /** @description Those of `groups` whose value only says that no damage is on record. They may not exist or not have been inspected, so print no rating for them. */
            unrated_groups?: string[];
        };
        Assumed: {
            /** @description The mean stay in classes 1 to 4. It is used where the history is too short. */
            years_in_class: [
                number,
                number,
                number,
                number
            ];
            /** @description By all of a structure's open measures. */
            classes_gained: number;
        };
        AssumptionsRequest: {
            scale: components["schemas"]["ScaleEnum"];
            /** @description The mean stay in classes 1 to 4. It is used where the history is too short. */
            years_in_class: [
                number,
                number,
                number,
                number
            ];
            /** @description By all of a structure's open measures. */
            classes_gained: number;
        };
        /** @description An overview photo, a video or a document. Only a document with `pages` has a preview. */
        Attachment: {
            readonly id: number;
            /** @description A finding's is no document. */
            kind: components["schemas"]["MediaKind"];
            file_name: string;
            checksum: string;
            /** Format: int64 */
            size: number;
            media_type: string;
            /** Format: int64 */
            width: number;
            /** Format: int64 */
            height: number;
            /** Format: double */
            duration_s: number | null;
            capture: components["schemas"]["Capture"];
            readonly original_url: string;
            readonly preview_url: string;
            readonly thumbnail_url: string;
            structure: number;
            inspection: number | null;
            /** Format: int64 */
            pages: number | null;
            caption: string;
            /** Format: date */
            date: string | null;
            added_by: components["schemas"]["Person"];
            /** Format: date-time */
            readonly added_at: string;
        };
        AttachmentEvent: {
            kind: components["schemas"]["AttachmentEventKindEnum"];
            data: components["schemas"]["Attachment"];
            before: components["schemas"]["Attachment"] | null;
        };
        /** @enum {string} */
        AttachmentEventKindEnum: "attachment.added" | "attachment.updated" | "attachment.removed" | "attachment.restored";
        AttachmentMoveRequest: {
            /**
             * Format: int64
             * @description Where it goes. Null is the structure itself.
             */
            inspection: number | null;
        };
        AttachmentRows: {
            rows: components["schemas"]["Attachment"][];
        };
        /**
         * @description * `photo` - photo
         *     * `document` - document
         * @enum {string}
         */
        AttachmentUploadKindEnum: "photo" | "document";
        /** @description The body of a route that is marked with `takes_upload`. */
        AttachmentUploadRequest: {
            /** Format: int64 */
            structure?: number;
            /**
             * Format: int64
             * @description In place of `structure`.
             */
            inspection?: number;
            /** Format: binary */
            file?: string;
            /**
             * Format: int64
             * @description A finished upload, in place of `file`.
             */
            upload?: number;
            caption?: string;
            /**
             * Format: date
             * @description By default, the day that a photo was taken.
             */
            date?: string | null;
            /**
             * @description By default, its content decides.
             *
             *     * `photo` - photo
             *     * `document` - document
             */
            kind?: components["schemas"]["AttachmentUploadKindEnum"];
        };
        AttachmentsEvent: {
            kind: components["schemas"]["AttachmentsEventKindEnum"];
            data: components["schemas"]["AttachmentRows"];
            before: components["schemas"]["AttachmentRows"] | null;
        };
        /** @enum {string} */
        AttachmentsEventKindEnum: "attachments.added" | "attachments.removed";
        /** @description A person, as they were called at the time. */
        Attendance: {
            id: number;
            name: string;
            roles: string[];
            /** Format: date-time */
            came_at: string;
            /** Format: date-time */
            left_at: string | null;
        };
        Author: {
            /** @description Null for someone named in a BCF file. */
            id: number | null;
            name: string;
        };
        Axis: {
            /** @description `table`, `rings-1` or an alignment's GlobalId. */
            key: string;
            label: string;
            /** Format: double */
            length_m: number;
        };
        AxisTableRequest: {
            /** Format: binary */
            file: string;
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision: number;
        };
        /** @description The last years of the history, foretold from the earlier ones. */
        Backtest: {
            /** @description The last of the earlier years. */
            fitted_until: number;
            last_year: number;
            /** @description Those that were rated again afterwards. */
            structures: number;
            /**
             * Format: double
             * @description Their mean class at the start.
             */
            before: number;
            /**
             * Format: double
             * @description Their mean class at the end, as foretold.
             */
            foretold: number;
            /**
             * Format: double
             * @description Their mean class at the end, as rated.
             */
            observed: number;
            /**
             * Format: double
             * @description How many later steps were to worsen.
             */
            worsened_foretold: number;
            /** @description How many did. */
            worsened_observed: number;
            /** @description faster or slower, if the pace of ageing has changed. */
            change: string | null;
            /** @description The earlier years were too few to fit them. */
            assumed_classes: number[];
        };
        /** @description The one place where votes are read out. */
        Ballot: {
            readonly id: number;
            readonly voters: components["schemas"]["Person"][];
            /** @description Null until they are revealed. */
            readonly votes: components["schemas"]["Vote"][] | null;
        };
        Band: {
            /** Format: double */
            up_to: number;
            label: string;
            /** @description 1 to 5, 9 for not inspectable, 0 for none. */
            colour: number;
        };
        BandCount: {
            label: string;
            colour: number;
            count: number;
        };
        BandTotal: {
            label: string;
            colour: number;
            count: number;
            band: number;
            /** Format: double */
            area_m2: number;
        };
        BinChoiceRequest: {
            kind: components["schemas"]["BinKind"];
            /** Format: int64 */
            id: number;
        };
        BinEmptyingJob: {
            kind: components["schemas"]["BinEmptyingJobKindEnum"];
            result: components["schemas"]["EmptiedBin"] | null;
        };
        /** @enum {string} */
        BinEmptyingJobKindEnum: "bin_emptying";
        BinItem: {
            kind: components["schemas"]["BinKind"];
            /** Format: int64 */
            id: number;
            name: string;
            structure: number | null;
            structure_name: string | null;
            /** Format: date-time */
            binned_at: string;
            binned_by: components["schemas"]["Person"];
        };
        /**
         * @description * `structure` - structure
         *     * `inspection` - inspection
         *     * `model` - model
         *     * `document` - document
         *     * `drawing` - drawing
         *     * `attachment` - attachment
         *     * `view` - view
         *     * `segment` - segment
         *     * `campaign` - campaign
         *     * `rule-set` - rule-set
         *     * `catalog-entry` - catalog-entry
         * @enum {string}
         */
        BinKind: "structure" | "inspection" | "model" | "document" | "drawing" | "attachment" | "view" | "segment" | "campaign" | "rule-set" | "catalog-entry";
        /** @enum {unknown} */
        BlankEnum: "";
        BridgeLayout: {
            /** @description In plan, along the middle of the superstructure. */
            axis: [
                number,
                number
            ][];
            supports: components["schemas"]["BridgeSupport"][];
            spans_m: number[];
        };
        BridgeSupport: {
            kind: string;
            number: number;
            /** Format: double */
            along_m: number;
            /** Format: double */
            skew_deg: number;
            /** @description False if it is taken at the girders' ends. */
            modelled: boolean;
            position: components["schemas"]["Vector"];
        };
        BriefFindingRequest: {
            /** @description A catalog code. */
            type: string;
            description?: string;
            part?: string;
        };
        BriefInspection: {
            readonly id: number;
            day: string;
            status: components["schemas"]["InspectionStatus"];
            type_name: string | null;
            scheme: string;
            /** Format: double */
            rating: number | null;
        };
        BulkEditRequest: {
            /** Format: int64 */
            inspection: number;
            /**
             * @description Where you both changed one value: answer 409, or whose value counts.
             *
             *     * `refuse` - refuse
             *     * `mine` - mine
             *     * `theirs` - theirs
             * @default refuse
             */
            on_conflict?: components["schemas"]["OnConflictEnum"];
            findings: components["schemas"]["FindingEditRequest"][];
        };
        BulkRemovalRequest: {
            /** Format: int64 */
            inspection: number;
            findings: number[];
            /** @default false */
            restore?: boolean;
        };
        CameraMessage: {
            type: components["schemas"]["CameraType"];
            position: components["schemas"]["Vector"];
            target: components["schemas"]["Vector"];
            /** Format: double */
            aspect?: number | null;
            /** Format: double */
            fov?: number | null;
        };
        /** @enum {string} */
        CameraType: "camera";
        Campaign: {
            readonly id: number;
            organisation: number;
            name: string;
            /** Format: date */
            starts: string | null;
            /** Format: date */
            ends: string | null;
        };
        Candidate: {
            readonly id: number;
            scan: number;
            /** Format: int64 */
            number: number;
            element: string;
            element_name: string;
            centre: components["schemas"]["Vector"];
            bounds: components["schemas"]["Bounds"];
            /** Format: double */
            volume_m3: number;
            /** Format: double */
            area_m2: number;
            /** Format: double */
            depth_m: number;
            /** Format: double */
            earlier_volume_m3: number | null;
            status: components["schemas"]["CandidateStatus"];
            finding: number | null;
            readonly mesh_url: string;
            /** @description The last comparison did not find it. */
            missed?: boolean;
            readonly can_take_back?: boolean;
        };
        CandidateRows: {
            rows: components["schemas"]["Candidate"][];
        };
        /**
         * @description * `open` - Open
         *     * `accepted` - Accepted
         *     * `rejected` - Rejected
         * @enum {string}
         */
        CandidateStatus: "open" | "accepted" | "rejected";
        CandidatesEvent: {
            kind: components["schemas"]["CandidatesEventKindEnum"];
            data: components["schemas"]["CandidateRows"];
            before: components["schemas"]["CandidateRows"] | null;
        };
        /** @enum {string} */
        CandidatesEventKindEnum: "candidates.found" | "candidates.updated" | "candidates.decided" | "candidates.removed" | "candidates.restored";
        /** @description What the camera wrote into the file. The angles after `flight_` are the drone's. */
        Capture: {
            /** @description With an offset if that is known. */
            taken_at?: string;
            camera?: string;
            /** Format: double */
            latitude?: number;
            /** Format: double */
            longitude?: number;
            /** Format: double */
            accuracy_m?: number;
            /** Format: double */
            altitude_m?: number;
            /** Format: double */
            above_start_m?: number;
            /** Format: double */
            heading_deg?: number;
            /** Format: double */
            pitch_deg?: number;
            /** Format: double */
            roll_deg?: number;
            /** Format: double */
            flight_heading_deg?: number;
            /** Format: double */
            flight_pitch_deg?: number;
            /** Format: double */
            flight_roll_deg?: number;
        };
        CatalogEntry: {
            readonly id: number;
            organisation: number;
            kind: components["schemas"]["CatalogKind"];
            code: string;
            name: string;
            parent: string | null;
            selection: string;
            selectable: boolean;
            source: string;
            retired: boolean;
            measurements: string;
            process: string | null;
            complete: boolean;
            /** Format: int64 */
            interval_months: number | null;
            /** @description Months, by scheme. `interval_months` is that of the default scheme. */
            intervals: {
                [key: string]: number | null;
            };
        };
        CatalogImportRequest: {
            /** Format: int64 */
            organisation: number;
            /** @default finding */
            kind?: components["schemas"]["CatalogKind"];
            /** Format: binary */
            file: string;
            /**
             * @description Let the file rename known codes.
             * @default false
             */
            rename?: boolean;
            /**
             * @description Those not in the file.
             * @default false
             */
            retire_others?: boolean;
            /** @description Of a CSV file that does not name it, such as cp1250. */
            encoding?: string;
        };
        CatalogImported: {
            added: number;
            changed: number;
            retired: number;
            notes: string[];
        };
        /**
         * @description * `finding` - Finding types
         *     * `inspection` - Inspection types
         *     * `process` - Damage processes
         * @enum {string}
         */
        CatalogKind: "finding" | "inspection" | "process";
        ChangedFinding: {
            id: number;
            number: number;
            type_name: string;
            change: components["schemas"]["FindingChangeKind"];
            /** Format: double */
            rating_before: number | null;
            /** Format: double */
            rating: number | null;
        };
        ChangedPart: {
            name: string;
            /** Format: double */
            before: number | null;
            /** Format: double */
            after: number | null;
        };
        Changes: {
            /** @description Null if nothing was approved or closed before. */
            since: components["schemas"]["ChangesSince"] | null;
            /** @description The last 20 that are dated after the last approved inspection. */
            closed_records: components["schemas"]["ClosedRecord"][];
            /** Format: double */
            rating: number | null;
            /** @description The scheme's parts, such as the deck. */
            groups: components["schemas"]["ChangedPart"][];
            findings: components["schemas"]["ChangedFinding"][];
            /** @description Side effects that still make the inspection look better. */
            improvements: components["schemas"]["Improvement"][];
            /** @description In words: what its approval clears. */
            clears_overdue: string[];
            /** @description In words: what is overdue after its approval. */
            leaves_overdue: string[];
            also_changed: components["schemas"]["CorrectedPart"][];
        };
        ChangesSince: {
            id: number;
            day: string;
            revision: number;
            scheme: string;
            /** Format: double */
            rating: number;
            /** @description It is imported, and was not approved here. */
            closed: boolean;
        };
        Check: {
            readonly id: number;
            job: number;
            model: number | null;
            inspection: number | null;
            level: string;
            title: string;
            status: string;
            /** Format: date-time */
            created_at: string;
        };
        CheckFailure: {
            rule: string;
            /** @description Its place in `rules`. */
            rule_number: number;
            message: string;
            step_id: number | null;
            global_id: string | null;
            name: string | null;
            /** @description The GlobalId of the element to show. */
            element: string | null;
            class: string | null;
        };
        CheckJob: {
            kind: components["schemas"]["CheckJobKindEnum"];
            result: components["schemas"]["CheckResult"] | null;
        };
        /** @enum {string} */
        CheckJobKindEnum: "check";
        CheckResult: {
            passed: boolean;
            level: string | null;
            rules: components["schemas"]["CheckedRule"][];
            failures: components["schemas"]["CheckFailure"][];
            warnings: string[];
        };
        CheckedRule: {
            name: string;
            checked: number;
            failed: number;
        };
        ChecklistEntry: {
            finding: number;
            /** @description Where on the walk it is, such as “Span 2”. */
            stop: string;
            /** @description The latest first. */
            earlier_photos: components["schemas"]["EarlierPhoto"][];
        };
        /** @enum {string} */
        ChosenRulesName: "" | "tbm" | "bridge";
        Chunk: {
            readonly url: string;
            /** Format: int64 */
            size: number;
            layer: components["schemas"]["Layer"];
            bounds: components["schemas"]["Bounds"];
        };
        ClassOutlook: {
            grade: number;
            structures: number;
            /** @description Those that begin or end in this class. */
            steps: number;
            /** @description It has too little history to be fitted. */
            assumed: boolean;
            until_poor: components["schemas"]["UntilPoor"];
        };
        ClientMessage: components["schemas"]["PingMessage"] | components["schemas"]["PointerMessage"] | components["schemas"]["EditingMessage"] | components["schemas"]["CameraMessage"] | components["schemas"]["SelectionMessage"] | components["schemas"]["VisibilityMessage"] | components["schemas"]["DisplayMessage"] | components["schemas"]["PhotoMessage"];
        Closable: {
            inspection: components["schemas"]["Inspection"];
            /** @description Why you cannot close it. Blank if you can. */
            objection: string;
            /** @description It was submitted here, or recorded here within a year of its date. */
            recorded_here: boolean;
            /** @description It recommends measures, which only an approval takes into the work list. */
            has_measures: boolean;
        };
        ClosedRecord: {
            id: number;
            day: string;
            scheme: string;
            /** Format: double */
            rating: number | null;
            closed_by: string;
            /** Format: date-time */
            closed_at: string;
            improvements: components["schemas"]["Improvement"][];
        };
        /**
         * @description * `red` - red
         *     * `yellow` - yellow
         *     * `blue` - blue
         *     * `white` - white
         * @enum {string}
         */
        ColourEnum: "red" | "yellow" | "blue" | "white";
        /**
         * @description * `model` - model
         *     * `class` - class
         *     * `rating` - rating
         *     * `role` - role
         * @enum {string}
         */
        ColouringEnum: "model" | "class" | "rating" | "role";
        ColumnMeaning: {
            key: string;
            label: string;
        };
        Comment: {
            readonly id: number;
            inspection: number;
            finding: number | null;
            group: number | null;
            thread: number | null;
            review: number | null;
            item: number | null;
            /** @description It arrived after its review had ended, and is in the minutes' `addenda`. */
            late?: boolean;
            text: string;
            mentions: components["schemas"]["Person"][];
            view: components["schemas"]["Look"] | null;
            sketch: components["schemas"]["SketchStroke"][];
            resolved_by: components["schemas"]["Person"] | null;
            /** Format: int64 */
            revision: number;
            key: string;
            author: components["schemas"]["Author"];
            /** Format: date-time */
            created_at: string;
        };
        CommentEvent: {
            kind: components["schemas"]["CommentEventKindEnum"];
            data: components["schemas"]["Comment"];
            before: components["schemas"]["Comment"] | null;
        };
        /** @enum {string} */
        CommentEventKindEnum: "comment.created" | "comment.updated" | "comment.resolved" | "comment.reopened";
        CommentRows: {
            rows: components["schemas"]["Comment"][];
        };
        CommentsEvent: {
            kind: components["schemas"]["CommentsEventKindEnum"];
            data: components["schemas"]["CommentRows"];
            before: components["schemas"]["CommentRows"] | null;
        };
        /** @enum {string} */
        CommentsEventKindEnum: "comments.imported";
        Comparison: {
            /** Format: int64 */
            photo: number;
            /** @default side */
            mode: components["schemas"]["ComparisonModeEnum"];
            /**
             * Format: double
             * @default 0.5
             */
            wipe: number;
            alignment: components["schemas"]["Alignment"] | null;
        };
        /**
         * @description * `side` - side
         *     * `wipe` - wipe
         * @enum {string}
         */
        ComparisonModeEnum: "side" | "wipe";
        ComparisonRequest: {
            /** Format: int64 */
            photo: number;
            /** @default side */
            mode?: components["schemas"]["ComparisonModeEnum"];
            /**
             * Format: double
             * @default 0.5
             */
            wipe?: number;
            alignment?: components["schemas"]["AlignmentRequest"] | null;
        };
        ComparisonWishesRequest: {
            /** @description Each is x, y, z in the scan and then in the model. None: by its coordinates. */
            pairs?: components["schemas"]["Bounds"][];
            /**
             * @description Fit the scale too.
             * @default false
             */
            scale?: boolean;
            /** @default  */
            unit?: components["schemas"]["UnitEnum"] | components["schemas"]["BlankEnum"];
            /**
             * Format: int64
             * @description The scan to show growth since. By default the latest of an earlier inspection.
             */
            earlier?: number | null;
        };
        Condition: {
            readonly id: number;
            structure: number;
            /** Format: date */
            date: string;
            year_only: boolean;
            month_only: boolean;
            scale: string;
            /** Format: double */
            value: number;
            /** Format: int64 */
            grade: number | null;
            inspection: number | null;
            /** @description Its inspection is imported, and not approved. */
            closed: boolean;
            readonly scale_name: string;
            readonly text: string;
            /** @description Of its band. */
            readonly label: string;
            readonly colour: number;
            /** @description An imported file. */
            source: string | null;
            details: components["schemas"]["ConditionDetails"];
        };
        ConditionDetails: {
            /** @description Of an NBI rating. */
            components?: {
                [key: string]: number;
            };
            /** @description The records of an FHWA element file, by their tags. */
            elements?: {
                [key: string]: string;
            }[];
            /** @description The structure's, in that file. */
            number?: string;
        };
        /** @description A value that you and someone else have both changed. Null stands for a removed one. */
        Conflict: {
            /** @description Of the finding, group, sheet or other row. */
            id: number;
            /** @description Such as `severity.V` or `measurements.Width`. */
            key: string;
            field: string;
            /** @description Where it is, in a sheet or a list. */
            label?: string;
            mine: ((number | string) | boolean | number[] | {
                [key: string]: ((number | string) | boolean | number[]) | null;
            } | components["schemas"]["DrawingMark"][]) | null;
            theirs: ((number | string) | boolean | number[] | {
                [key: string]: ((number | string) | boolean | number[]) | null;
            } | components["schemas"]["DrawingMark"][]) | null;
            /** @description Who made the other change. Blank if it is not known. */
            by: string;
            /** Format: date-time */
            at: string | null;
        };
        /** @enum {string} */
        CorrectedPart: "sheets" | "measures" | "groups" | "attachments" | "coverage";
        CorrectionRequest: {
            elements: string[];
            /** @description Null leaves it to the rules. */
            role: string | null;
        };
        /** @description What a person has entered for one element. */
        Coverage: {
            readonly id: number;
            inspection: number;
            element: string;
            element_name: string;
            state: components["schemas"]["EnteredCoverage"];
            reason: string;
            recorded_by: components["schemas"]["Person"];
            /** Format: date-time */
            recorded_at: string;
        };
        CoverageChangeRequest: {
            /**
             * @description Where you both changed one value: answer 409, or whose value counts.
             *
             *     * `refuse` - refuse
             *     * `mine` - mine
             *     * `theirs` - theirs
             * @default refuse
             */
            on_conflict?: components["schemas"]["OnConflictEnum"];
            elements: components["schemas"]["CoverageEntryRequest"][];
            /** @description Any random text. A repeat under it changes nothing. */
            client_key?: string;
            /** @description The `client_key` of the change that this one takes back. */
            undoes?: string;
        };
        /**
         * @description * `no_damage` - no_damage
         *     * `not_accessible` - not_accessible
         *     * `left_out` - left_out
         * @enum {string}
         */
        CoverageChoice: "no_damage" | "not_accessible" | "left_out";
        CoverageEntryRequest: {
            /**
             * @description `left_out` takes back what was entered.
             *
             *     * `no_damage` - no_damage
             *     * `not_accessible` - not_accessible
             *     * `left_out` - left_out
             */
            state: components["schemas"]["CoverageChoice"];
            /** @description Needed with `not_accessible`. */
            reason?: string;
            /** @description A GlobalId. */
            element: string;
            /** @description What was entered when you looked. If that has changed: 409. */
            seen?: components["schemas"]["CoverageValueRequest"];
        };
        CoverageRows: {
            rows: components["schemas"]["Coverage"][];
        };
        /** @enum {string} */
        CoverageState: "no_damage" | "with_findings" | "not_accessible" | "left_out";
        CoverageValueRequest: {
            /**
             * @description `left_out` takes back what was entered.
             *
             *     * `no_damage` - no_damage
             *     * `not_accessible` - not_accessible
             *     * `left_out` - left_out
             */
            state: components["schemas"]["CoverageChoice"];
            /** @description Needed with `not_accessible`. */
            reason?: string;
        };
        CoveragesEvent: {
            kind: components["schemas"]["CoveragesEventKindEnum"];
            data: components["schemas"]["CoverageRows"];
            before: components["schemas"]["CoverageRows"] | null;
        };
        /** @enum {string} */
        CoveragesEventKindEnum: "coverages.set" | "coverages.imported" | "coverages.updated" | "coverages.removed";
        CoveredElement: {
            global_id: string;
            name: string;
            /** @description Blank in a model whose roles have not been found. */
            kind: string;
            /** @description In words, such as “span 2”. */
            section: string;
            /** @description What a model's elements are taken together as. */
            group: string;
            /** @description The GlobalIds of the model's elements that a listed one is. */
            stands_for: string[];
            /** @description Its span's ends in the model, as x, y, x, y. */
            between: [
                number,
                number,
                number,
                number
            ] | null;
            state: components["schemas"]["CoverageState"];
            /** @description Why it, or a part of it, was not accessible. */
            reason: string;
        };
        CrossSection: {
            /** Format: double */
            along_m: number;
            position: components["schemas"]["Vector"];
            /** @description The outline's y and z, and its normal. */
            axes: [
                components["schemas"]["Vector"],
                components["schemas"]["Vector"],
                components["schemas"]["Vector"]
            ];
            intact: components["schemas"]["SectionFacts"];
            damaged: components["schemas"]["SectionFacts"];
        };
        CrossSections: {
            origin: components["schemas"]["Vector"];
            /** @description The member's x, y and z. */
            axes: [
                components["schemas"]["Vector"],
                components["schemas"]["Vector"],
                components["schemas"]["Vector"]
            ];
            size_m: components["schemas"]["Vector"];
            upright: boolean;
            is_damaged: boolean;
            stations: components["schemas"]["CrossSection"][];
        };
        CurrentAnalysis: {
            readonly id: number;
            inspection: number;
            job: number;
            element: string;
            element_name: string;
            title: string;
            problem: components["schemas"]["Problem"];
            /** @description Null until its job is done. */
            result: components["schemas"]["AnalysisResult"] | null;
            /** @description The numbers of those that were cut out. */
            findings: number[];
            intact_field: string;
            damaged_field: string;
            picture: string;
            created_by: components["schemas"]["Person"];
            /** Format: date-time */
            readonly created_at: string;
            /** @description Its damage or its model has changed since. */
            outdated: boolean;
        };
        CurrentZone: {
            readonly id: number;
            inspection: number;
            kind: components["schemas"]["ZoneKind"];
            name: string;
            element: string;
            centre: components["schemas"]["Vector"];
            /** @description Along, across and up. */
            size_m: components["schemas"]["Vector"];
            /** Format: double */
            turn_deg: number;
            proposed: boolean;
            /** Format: int64 */
            revision: number;
            /** @description It has not followed a change of the model, or of the end that is counted from. */
            outdated: boolean;
        };
        CustomFieldRequest: {
            name: string;
            value: string;
        };
        CustomFieldToMove: {
            name: string;
            field: components["schemas"]["Particular"];
            /** @description A dimension is in metres. */
            value: string;
        };
        Damage: {
            damaged: components["schemas"]["Damaged"][];
            defects: components["schemas"]["DamageChunk"][];
            notes: string[];
        };
        DamageChunk: {
            readonly url: string;
            size: number;
            layer: components["schemas"]["Layer"];
            bounds: components["schemas"]["Bounds"];
        };
        /**
         * @description * `damaged` - damaged
         *     * `intact` - intact
         *     * `defects` - defects
         *     * `photos` - photos
         * @enum {string}
         */
        DamageEnum: "damaged" | "intact" | "defects" | "photos";
        Damaged: {
            /** @description It stands in for these. */
            elements: string[];
            chunk: components["schemas"]["DamageChunk"];
        };
        Decal: {
            origin: components["schemas"]["Vector"];
            /** @description Three a vertex, relative to the origin. */
            positions: number[];
            /** @description Two a vertex, from the texture's lower left. */
            uv: number[];
            triangles: number[];
            texture_url: string;
        };
        /** @description A damage group, as it was when a decision rated it. */
        DecidedGroup: {
            id: number;
            number: number;
            name: string;
            finding_numbers: number[];
        };
        Decision: {
            /** Format: double */
            value: number;
            severity: {
                [key: string]: number | string;
            };
            /**
             * Format: double
             * @description The rating that it replaced.
             */
            before: number | null;
            reason: string;
            by: components["schemas"]["Named"];
            at: string;
            /** @description The last round of votes before it. */
            ballot?: number | null;
            group?: components["schemas"]["DecidedGroup"] | null;
        };
        Design: {
            spans: number[];
            /**
             * Format: double
             * @description Over the kerbs.
             */
            width_m: number;
            /**
             * Format: double
             * @description The width of each kerb or footway.
             * @default 1
             */
            kerb_m: number;
            /** @default slab */
            section: components["schemas"]["SectionEnum"];
            /**
             * Format: double
             * @description The slab's thickness.
             * @default 0.25
             */
            slab_m: number;
            /**
             * @description Side by side.
             * @default 2
             */
            girders: number;
            /**
             * Format: double
             * @description Below the slab.
             * @default 1
             */
            girder_depth_m: number;
            /**
             * Format: double
             * @description Of its widest part.
             * @default 0.5
             */
            girder_width_m: number;
            /**
             * @description In each span.
             * @default 0
             */
            cross_girders: number;
            /** @default wall */
            piers: components["schemas"]["PiersEnum"];
            /**
             * @description In each pier.
             * @default 2
             */
            columns: number;
            /**
             * Format: double
             * @description From the footings to the soffit.
             * @default 5
             */
            height_m: number;
            /** @default wings */
            abutments: components["schemas"]["AbutmentsEnum"];
            /**
             * Format: double
             * @description Positive if the left side lies further along.
             * @default 0
             */
            skew_deg: number;
            /** @default beam */
            form: components["schemas"]["FormEnum"];
            /**
             * Format: double
             * @description The supports' thickness, in a frame, culvert or arch under the road.
             * @default 0.6
             */
            wall_m: number;
            /**
             * Format: double
             * @description The fill on a culvert.
             * @default 0.5
             */
            cover_m: number;
            /**
             * Format: double
             * @description The rise of an arch under the road, or the height of a tied arch or truss.
             * @default 3
             */
            rise_m: number;
            /**
             * Format: double
             * @description An arch's thickness.
             * @default 0.5
             */
            arch_m: number;
            /**
             * @description In each span of a truss, a tied arch or an open arch.
             * @default 6
             */
            panels: number;
        };
        DesignRequest: {
            spans: number[];
            /**
             * Format: double
             * @description Over the kerbs.
             */
            width_m: number;
            /**
             * Format: double
             * @description The width of each kerb or footway.
             * @default 1
             */
            kerb_m?: number;
            /** @default slab */
            section?: components["schemas"]["SectionEnum"];
            /**
             * Format: double
             * @description The slab's thickness.
             * @default 0.25
             */
            slab_m?: number;
            /**
             * @description Side by side.
             * @default 2
             */
            girders?: number;
            /**
             * Format: double
             * @description Below the slab.
             * @default 1
             */
            girder_depth_m?: number;
            /**
             * Format: double
             * @description Of its widest part.
             * @default 0.5
             */
            girder_width_m?: number;
            /**
             * @description In each span.
             * @default 0
             */
            cross_girders?: number;
            /** @default wall */
            piers?: components["schemas"]["PiersEnum"];
            /**
             * @description In each pier.
             * @default 2
             */
            columns?: number;
            /**
             * Format: double
             * @description From the footings to the soffit.
             * @default 5
             */
            height_m?: number;
            /** @default wings */
            abutments?: components["schemas"]["AbutmentsEnum"];
            /**
             * Format: double
             * @description Positive if the left side lies further along.
             * @default 0
             */
            skew_deg?: number;
            /** @default beam */
            form?: components["schemas"]["FormEnum"];
            /**
             * Format: double
             * @description The supports' thickness, in a frame, culvert or arch under the road.
             * @default 0.6
             */
            wall_m?: number;
            /**
             * Format: double
             * @description The fill on a culvert.
             * @default 0.5
             */
            cover_m?: number;
            /**
             * Format: double
             * @description The rise of an arch under the road, or the height of a tied arch or truss.
             * @default 3
             */
            rise_m?: number;
            /**
             * Format: double
             * @description An arch's thickness.
             * @default 0.5
             */
            arch_m?: number;
            /**
             * @description In each span of a truss, a tied arch or an open arch.
             * @default 6
             */
            panels?: number;
        };
        Detail: {
            /** @description DMG100 to DMG400, or null below. */
            level: string | null;
            next: string | null;
            /** @description For the next level. */
            lacks: string[];
        };
        DetailsRequest: {
            /** @description A catalog code. */
            type?: string;
            description?: string;
            /** @description A GlobalId. */
            element?: string | null;
            position?: components["schemas"]["Vector"] | null;
            /** @description Where the surface faces. */
            normal?: components["schemas"]["Vector"] | null;
            /** @description The place in words. */
            part?: string;
            outcome?: components["schemas"]["OutcomeEnum"];
            /**
             * Format: int64
             * @description With the outcome `merged`.
             */
            merged_into?: number | null;
            /** Format: int64 */
            part_of?: number | null;
            causes?: number[];
            measurements?: components["schemas"]["MeasurementRequest"][];
            /** @description What `schemes/` lists for the scheme. */
            severity?: {
                [key: string]: unknown;
            };
            /** @description All its marks. They merge by drawing. */
            on_drawings?: components["schemas"]["DrawingMarkRequest"][];
        };
        Dimension: {
            /** Format: double */
            design: number;
            /**
             * Format: double
             * @description Null where the scan did not see enough.
             */
            built: number | null;
        };
        /**
         * @description * `down` - down
         *     * `x` - x
         *     * `y` - y
         *     * `z` - z
         *     * `face` - face
         * @enum {string}
         */
        DirectionEnum: "down" | "x" | "y" | "z" | "face";
        DisplayMessage: {
            scan?: components["schemas"]["ScanDisplay"] | null;
            analysis?: components["schemas"]["AnalysisDisplay"] | null;
            /** @description Show the vulnerable zones. */
            zones?: boolean;
            /**
             * Format: double
             * @description Of the open cross-section.
             */
            station_m?: number | null;
            /** @default false */
            orthographic: boolean;
            sections: components["schemas"]["Section"][];
            /** @default false */
            xray: boolean;
            /** @default model */
            colouring: components["schemas"]["ColouringEnum"];
            layers: components["schemas"]["LayersEnum"][];
            /** @default damaged */
            damage: components["schemas"]["DamageEnum"];
            /**
             * Format: int64
             * @description Whose damage shows, if not the open one's.
             */
            inspection: number | null;
            type: components["schemas"]["DisplayType"];
            /** @description How many `visibility` messages belong to it. */
            parts: number;
            /** @description The drawing that shows in place of the model, and its part in sight. */
            drawing?: components["schemas"]["DrawingLook"] | null;
        };
        /** @enum {string} */
        DisplayType: "display";
        Document: {
            readonly id: number;
            /** @default document */
            kind: string;
            finding: number | null;
            element: string | null;
            file_name: string;
            checksum: string;
            /** Format: int64 */
            size: number;
            /** Format: int64 */
            pages: number | null;
            readonly url: string;
            readonly original_url: string;
            readonly preview_url: string | null;
            readonly thumbnail_url: string | null;
        };
        DocumentEvent: {
            kind: components["schemas"]["DocumentEventKindEnum"];
            data: components["schemas"]["Document"];
            before: components["schemas"]["Document"] | null;
        };
        /** @enum {string} */
        DocumentEventKindEnum: "document.added" | "document.removed" | "document.restored";
        DocumentRows: {
            rows: components["schemas"]["Document"][];
        };
        DocumentsEvent: {
            kind: components["schemas"]["DocumentsEventKindEnum"];
            data: components["schemas"]["DocumentRows"];
            before: components["schemas"]["DocumentRows"] | null;
        };
        /** @enum {string} */
        DocumentsEventKindEnum: "documents.added" | "documents.removed";
        Drawing: {
            readonly id: number;
            global_id: string;
            structure: number;
            name: string;
            file_name: string;
            /** @description In its file, from 1. */
            page: number;
            /** Format: int64 */
            width: number;
            /** Format: int64 */
            height: number;
            /** @description Of tiles. The last is one tile. */
            levels: number;
            readonly tile_size: number;
            /**
             * @description Clockwise. It moves no mark.
             *
             *     * `0` - 0
             *     * `90` - 90
             *     * `180` - 180
             *     * `270` - 270
             */
            rotation: components["schemas"]["RotationEnum"];
            /** @description `[u0, v0, u1, v1]` */
            crop: [
                number,
                number,
                number,
                number
            ] | null;
            scale: components["schemas"]["DrawingScale"] | null;
            /** Format: double */
            metres_per_pixel: number | null;
            /** @description What it shows, if it was drawn from the model. */
            view: string;
            /** @description Where its views lie in the model. */
            frames: components["schemas"]["DrawingFrame"][];
            /** Format: int64 */
            revision: number;
            replaces: number | null;
            /** @description It is neither replaced nor in the bin. */
            current: boolean;
            added_by: components["schemas"]["Person"];
            /** Format: date-time */
            readonly added_at: string;
        };
        /** @description The point (a, b) on the page shows the line through `origin + a u + b v` along `sight`. */
        DrawingFrame: {
            view: components["schemas"]["ViewEnum"];
            origin: components["schemas"]["Vector"];
            u: components["schemas"]["Vector"];
            v: components["schemas"]["Vector"];
            sight: components["schemas"]["Vector"];
            /** @description None if it was drawn from the model. */
            pairs: components["schemas"]["TiePair"][];
            /**
             * Format: double
             * @description How far the worst pair is off.
             */
            residual_m: number;
        };
        DrawingJob: {
            kind: components["schemas"]["DrawingJobKindEnum"];
            result: components["schemas"]["PreparedDrawings"] | null;
        };
        /** @enum {string} */
        DrawingJobKindEnum: "drawing";
        DrawingLook: {
            /** Format: int64 */
            id: number;
            /** @description `[u0, v0, u1, v1]` */
            box: [
                number,
                number,
                number,
                number
            ] | null;
        };
        DrawingLookRequest: {
            /** Format: int64 */
            id: number;
            /** @description `[u0, v0, u1, v1]` */
            box?: [
                number,
                number,
                number,
                number
            ] | null;
        };
        DrawingMark: {
            /** Format: int64 */
            drawing: number;
            kind: components["schemas"]["DrawingMarkKind"];
            /** @description [u, v] in fractions of the whole, unturned page, from its top left. */
            points: [
                number,
                number
            ][];
        };
        /** @enum {string} */
        DrawingMarkKind: "point" | "line" | "area";
        DrawingMarkRequest: {
            /** Format: int64 */
            drawing: number;
            kind: components["schemas"]["DrawingMarkKind"];
            /** @description [u, v] in fractions of the whole, unturned page, from its top left. */
            points: [
                number,
                number
            ][];
        };
        DrawingPointer: {
            id: number;
            at: [
                number,
                number
            ];
        };
        DrawingQuantity: {
            /**
             * Format: double
             * @description Of a line.
             */
            length_m: number | null;
            /**
             * Format: double
             * @description Of an area.
             */
            area_m2: number | null;
        };
        DrawingRows: {
            rows: components["schemas"]["Drawing"][];
        };
        DrawingScale: {
            points: [
                [
                    number,
                    number
                ],
                [
                    number,
                    number
                ]
            ];
            /**
             * Format: double
             * @description Between the two, as built.
             */
            length_m: number;
        };
        DrawingScaleRequest: {
            points: [
                [
                    number,
                    number
                ],
                [
                    number,
                    number
                ]
            ];
            /**
             * Format: double
             * @description Between the two, as built.
             */
            length_m: number;
        };
        DrawingUpload: {
            job: number;
            file_name: string;
            may_cancel: boolean;
        };
        DrawingValuesRequest: {
            name?: string;
            rotation?: components["schemas"]["RotationEnum"];
            /** @description `[u0, v0, u1, v1]` */
            crop?: [
                number,
                number,
                number,
                number
            ] | null;
            scale?: components["schemas"]["DrawingScaleRequest"] | null;
        };
        DrawingsEvent: {
            kind: components["schemas"]["DrawingsEventKindEnum"];
            data: components["schemas"]["DrawingRows"];
            before: components["schemas"]["DrawingRows"] | null;
        };
        /** @enum {string} */
        DrawingsEventKindEnum: "drawings.added" | "drawings.updated" | "drawings.removed" | "drawings.restored";
        /**
         * @description * `replace` - replace
         *     * `add` - add
         *     * `remove` - remove
         * @enum {string}
         */
        DrawnCrackModeEnum: "replace" | "add" | "remove";
        DrawnCrackRequest: {
            points: [
                number,
                number
            ][];
            /**
             * @description Whether it replaces the finding's lines or adds to them. `remove` undoes that.
             *
             *     * `replace` - replace
             *     * `add` - add
             *     * `remove` - remove
             * @default replace
             */
            mode?: components["schemas"]["DrawnCrackModeEnum"];
        };
        DrawnViews: {
            /** @description The plan, the underside, and the right and left elevations. */
            drawings: number[];
        };
        Drive: {
            /** @description As it is stored. */
            setting: components["schemas"]["DriveSetting"];
            /**
             * Format: double
             * @description What `state` is for.
             */
            driven_m: number;
            axes: components["schemas"]["Axis"][];
            state: components["schemas"]["DriveState"] | null;
            /** @description Why there is no state. */
            problem: string | null;
            warnings: string[];
            scene: components["schemas"]["Scene"] | null;
        };
        DriveSetting: {
            /** Format: double */
            driven_m: number;
            /** @description Blank for the first of `axes`. */
            axis: string;
            readonly point_count: number;
            reverse: boolean;
            /** Format: double */
            above_m: number;
            revision: number;
            changed_by: components["schemas"]["Person"] | null;
            /** Format: date-time */
            changed_at: string | null;
        };
        DriveState: {
            /** @description The key of the one in use. */
            axis: string;
            /** @description The middle of the tunnel face. */
            face: components["schemas"]["Vector"];
            /** @description In which the machine points. */
            direction: components["schemas"]["Vector"];
            /** @description Of the machine, or else of the face's surroundings. */
            bounds: components["schemas"]["Bounds"];
            /** @description GlobalIds. */
            machine: string[];
            /**
             * Format: double
             * @description Up to here, whole rings are built.
             */
            lined_m: number;
            /** @description How many of the models' own are built. */
            model_rings: number;
            generated_rings: number;
            /** @description Of those. */
            ring_size: {
                [key: string]: number;
            };
            /** @description GlobalIds. */
            unbuilt: string[];
            /** @description At the face. */
            ground: components["schemas"]["Ground"][];
            /**
             * Format: double
             * @description How far changes were looked for.
             */
            ahead_m: number;
            changes: components["schemas"]["GroundChange"][];
        };
        /** @description A finding in a zone, and the points that it would cost if it were the only one. */
        Driver: {
            /** Format: double */
            safety: number;
            /** Format: double */
            serviceability: number;
            finding: number;
            number: number;
            /** @description 1 to 5, or null if unrated. */
            severity: number | null;
            zones: number[];
        };
        Due: {
            type: number;
            type_name: string;
            months: number;
            /**
             * Format: date
             * @description Null if it never had one.
             */
            date: string | null;
            overdue: boolean;
        };
        DueCount: {
            type: number;
            type_name: string;
            organisation: number;
            /** @description In the scheme that most structures have. */
            interval_months: number | null;
            /** @description By each scheme in use. */
            intervals: {
                [key: string]: number | null;
            };
            /** @description Within twelve months. */
            due: number;
            overdue: number;
        };
        Duplicate: {
            /** @description The same bytes, and not only the same picture. */
            exact: boolean;
            file_name: string;
            inspection: number;
            day: string;
            finding: number | null;
            finding_number: number | null;
            inbox_file: number | null;
        };
        EarlierDecision: {
            /** Format: double */
            value: number;
            severity: {
                [key: string]: number | string;
            };
            /**
             * Format: double
             * @description The rating that it replaced.
             */
            before: number | null;
            reason: string;
            by: components["schemas"]["Named"];
            at: string;
            /** @description The last round of votes before it. */
            ballot?: number | null;
            group?: components["schemas"]["DecidedGroup"] | null;
            objections: components["schemas"]["Objection"][];
        };
        EarlierPhoto: {
            id: number;
            kind: components["schemas"]["MediaKind"];
            inspection: number;
            /** @description Of that inspection: a date or a year. */
            day: string;
            readonly thumbnail_url: string;
            readonly preview_url: string;
        };
        EarlierPoints: {
            /** Format: double */
            safety: number;
            /** Format: double */
            serviceability: number;
            day: string;
        };
        EditingMessage: {
            type: components["schemas"]["EditingType"];
            /** @description Such as `finding:7`. */
            subject?: string | null;
        };
        /** @enum {string} */
        EditingType: "editing";
        /** @description A person, as they were called at the time. */
        Editor: {
            id: number;
            name: string;
            /** @description Whether their role takes part. A guest's and a viewer's does not. */
            votes: boolean;
            subject: string;
        };
        /** @description Publishes `ifc_class` as `class`, which Python does not allow as an attribute. */
        Element: {
            global_id: string;
            name: string;
            /** @description [xmin, ymin, zmin, xmax, ymax, zmax] in metres. Empty for an element of the structure's own list, whose `model` and `step_id` are 0. */
            bounds: number[];
            model: number;
            /** Format: int64 */
            step_id: number;
            class: string;
        };
        ElementDetails: {
            description: string;
            object_type: string;
            type_name: string;
            properties: components["schemas"]["ValueSet"][];
            quantities: components["schemas"]["ValueSet"][];
            materials: components["schemas"]["Value"][];
            lines: components["schemas"]["SourceLine"][];
            all_lines: boolean;
        };
        ElementKind: {
            key: string;
            name: string;
            /** @description Catalog codes. */
            likely_types: string[];
            /** @description What a finding on such an element has by default. */
            severity: {
                [key: string]: number | string;
            };
        };
        /**
         * @description * `deck` - deck
         *     * `girder` - girder
         *     * `cross_girder` - cross_girder
         *     * `bearing` - bearing
         *     * `pier_cap` - pier_cap
         *     * `pier` - pier
         *     * `abutment` - abutment
         *     * `wing_wall` - wing_wall
         *     * `foundation` - foundation
         *     * `kerb` - kerb
         *     * `railing` - railing
         *     * `pavement` - pavement
         *     * `arch` - arch
         *     * `spandrel` - spandrel
         *     * `chord` - chord
         *     * `web_member` - web_member
         *     * `hanger` - hanger
         *     * `cable` - cable
         *     * `pylon` - pylon
         *     * `joint` - joint
         *     * `drainage` - drainage
         *     * `wall` - wall
         *     * `other` - other
         * @enum {string}
         */
        ElementKindEnum: "deck" | "girder" | "cross_girder" | "bearing" | "pier_cap" | "pier" | "abutment" | "wing_wall" | "foundation" | "kerb" | "railing" | "pavement" | "arch" | "spandrel" | "chord" | "web_member" | "hanger" | "cable" | "pylon" | "joint" | "drainage" | "wall" | "other";
        ElementList: {
            /** @description Blank if the structure has none. */
            template: string;
            girders: number;
            spans: number[];
            /** @description An import has changed the spans. Give the template again to follow them. */
            outdated: boolean;
            /** @description In walking order. */
            elements: components["schemas"]["ListedElement"][];
            /** @description A model has elements to match them to. */
            can_match: boolean;
            /** @description What stands in the way of matching. */
            notices: string[];
            /** @description The spans do not show whether the model is counted from the same end. */
            direction_unchecked: boolean;
            templates: components["schemas"]["KeyAndName"][];
            kinds: components["schemas"]["ElementKind"][];
            sections: components["schemas"]["KeyAndName"][];
        };
        /** @description Publishes `ifc_class` as `class`, which Python does not allow as an attribute. */
        ElementRole: {
            global_id: string;
            name: string;
            /** @description Such as “span 2, girder 3”. */
            where: string;
            role: string;
            reason: string;
            corrected_by: components["schemas"]["Person"] | null;
            /** Format: date-time */
            corrected_at: string | null;
            /** @description As `dim enrich` gives them. */
            details: components["schemas"]["RoleDetails"];
            rests_on: components["schemas"]["Neighbour"][];
            carries: components["schemas"]["Neighbour"][];
            class: string;
        };
        ElementTotals: {
            /** Format: double */
            length_m: number | null;
            /** Format: double */
            area_m2: number | null;
            /**
             * Format: double
             * @description From 0 to 1.
             */
            surface_share: number | null;
            /** Format: double */
            depth_m: number | null;
            /** Format: double */
            volume_m3: number | null;
            section_loss: components["schemas"]["SectionLoss"] | null;
            /** Format: double */
            exposed_bars_m: number | null;
            /** @description Repairs and fallbacks. */
            notes: string[];
            element: string;
            element_name: string;
            findings: number[];
        };
        EmptiedBin: {
            erased: components["schemas"]["ErasedItem"][];
            stayed: components["schemas"]["ErasedItem"][];
        };
        EmptyingRequest: {
            /** Format: int64 */
            organisation: number;
            items: components["schemas"]["BinChoiceRequest"][];
        };
        /** @enum {string} */
        EnteredCoverage: "no_damage" | "not_accessible";
        Erasable: {
            item: components["schemas"]["BinItem"];
            /** @description Why it cannot be erased. Blank if it can. */
            stays: string;
            /** @description What goes with it. */
            holds: string[];
        };
        ErasedItem: {
            kind: string;
            id: number;
            name: string;
            /** @description Why it stayed, or blank. */
            reason: string;
        };
        ErrorMessage: {
            type: components["schemas"]["ErrorType"];
            code: string;
            detail: string;
        };
        /** @enum {string} */
        ErrorType: "error";
        Event: {
            /** Format: int64 */
            seq: number;
            kind: string;
            actor: number;
            actor_name: string;
            /** Format: date-time */
            at: string;
            before: unknown;
            data: unknown;
            summary: components["schemas"]["Summary"];
        } & (components["schemas"]["RemovedRepairEvent"] | components["schemas"]["WithheldEvent"] | components["schemas"]["ActionEvent"] | components["schemas"]["AnalysisEvent"] | components["schemas"]["AttachmentEvent"] | components["schemas"]["AttachmentsEvent"] | components["schemas"]["CandidatesEvent"] | components["schemas"]["CommentEvent"] | components["schemas"]["CommentsEvent"] | components["schemas"]["CoveragesEvent"] | components["schemas"]["DocumentEvent"] | components["schemas"]["DocumentsEvent"] | components["schemas"]["DrawingsEvent"] | components["schemas"]["FindingEvent"] | components["schemas"]["FindingsEvent"] | components["schemas"]["GroupEvent"] | components["schemas"]["GroupsEvent"] | components["schemas"]["InspectionEvent"] | components["schemas"]["ItemEvent"] | components["schemas"]["ItemsEvent"] | components["schemas"]["MeasureEvent"] | components["schemas"]["PhotoEvent"] | components["schemas"]["PhotosEvent"] | components["schemas"]["QuestionEvent"] | components["schemas"]["RatingEvent"] | components["schemas"]["RatingsEvent"] | components["schemas"]["RepairEvent"] | components["schemas"]["ReviewEvent"] | components["schemas"]["ScanEvent"] | components["schemas"]["SheetEvent"] | components["schemas"]["TopicsEvent"] | components["schemas"]["UploadEvent"] | components["schemas"]["UploadsEvent"] | components["schemas"]["ZoneEvent"] | components["schemas"]["ZonesEvent"]);
        ExcavationChamber: {
            global_id: string;
            /** @description A GlobalId. */
            shield: string;
            /** Format: double */
            volume_m3: number;
            /** Format: double */
            free_volume_m3: number;
            /** Format: double */
            length_m: number;
            hull: components["schemas"]["Vector"][];
        };
        ExportJob: {
            kind: components["schemas"]["ExportJobKindEnum"];
            result: components["schemas"]["ExportedFile"] | null;
        };
        /** @enum {string} */
        ExportJobKindEnum: "export";
        ExportedFile: {
            name: string;
            /** @description In bytes. */
            size: number;
            /** @description Where to get it, for a day. */
            url: string;
        };
        Facts: {
            points: number;
            coloured: boolean;
            /** @description The nodes' boxes are relative to it. */
            origin: components["schemas"]["Vector"];
            /** @description Without strays. */
            bounds: components["schemas"]["Bounds"];
            /**
             * Format: double
             * @description The unit of its heights over that of its positions.
             */
            height_ratio?: number;
            /** @description The version that read its points. */
            reader?: number;
        };
        FaultyPosition: {
            row: number;
            name: string;
            position: string;
        };
        /** @description The body of a route that is marked with `takes_upload`. */
        FileRequest: {
            /** Format: binary */
            file?: string;
            /**
             * Format: int64
             * @description A finished upload, in place of `file`.
             */
            upload?: number;
        };
        /** @description A finding, as one inspection has it. */
        Finding: {
            id: number;
            number: number;
            inspection: number;
            type: string;
            type_name: string;
            description: string;
            part: string;
            element: string | null;
            element_name: string | null;
            element_class: string | null;
            place: string;
            position: components["schemas"]["Vector"] | null;
            normal: components["schemas"]["Vector"] | null;
            /** @description In the order of the drawings' ids. */
            on_drawings?: components["schemas"]["DrawingMark"][];
            /** @description One for each mark. Null without a scale. */
            drawing_quantities?: components["schemas"]["DrawingQuantity"][];
            outcome: components["schemas"]["OutcomeEnum"];
            last_seen: string;
            merged_into: number | null;
            part_of: number | null;
            causes: number[];
            measurements: components["schemas"]["Measurement"][];
            measured_on: string;
            /** @description The day of each value that was not entered in this inspection, by keys such as `description`, `severity.S` and `measurements.Width`. */
            carried_from?: {
                [key: string]: string;
            };
            severity: {
                [key: string]: number | string;
            };
            /**
             * Format: double
             * @description What the scheme makes of `severity`.
             */
            score: number | null;
            proposal: components["schemas"]["SeverityProposal"] | null;
            readonly earlier_thumbnail_url: string | null;
            photos: components["schemas"]["Photo"][];
            documents: components["schemas"]["Document"][];
            /** Format: int64 */
            revision: number;
            recorded_by: components["schemas"]["Person"];
            /** Format: date-time */
            recorded_at: string;
            client_key: string;
            shapes: components["schemas"]["Shape"][];
            quantities: components["schemas"]["Quantities"] | null;
            /** @description Blank unless they are from an earlier inspection. */
            drawn_on: string;
        };
        /** @enum {string} */
        FindingChangeKind: "new" | "worse" | "changed" | "closed" | "removed" | "not_revisited" | "unchanged";
        FindingEditRequest: {
            /** @description A catalog code. */
            type?: string;
            description?: string;
            /** @description A GlobalId. */
            element?: string | null;
            position?: components["schemas"]["Vector"] | null;
            /** @description Where the surface faces. */
            normal?: components["schemas"]["Vector"] | null;
            /** @description The place in words. */
            part?: string;
            outcome?: components["schemas"]["OutcomeEnum"];
            /**
             * Format: int64
             * @description With the outcome `merged`.
             */
            merged_into?: number | null;
            /** Format: int64 */
            part_of?: number | null;
            causes?: number[];
            measurements?: components["schemas"]["MeasurementRequest"][];
            /** @description What `schemes/` lists for the scheme. */
            severity?: {
                [key: string]: unknown;
            };
            /** @description All its marks. They merge by drawing. */
            on_drawings?: components["schemas"]["DrawingMarkRequest"][];
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision: number;
            /** Format: int64 */
            id: number;
        };
        FindingEvent: {
            kind: components["schemas"]["FindingEventKindEnum"];
            data: components["schemas"]["Finding"];
            before: components["schemas"]["Finding"] | null;
        };
        /** @enum {string} */
        FindingEventKindEnum: "finding.created" | "finding.observed" | "finding.updated" | "finding.removed" | "finding.restored";
        FindingRows: {
            rows: components["schemas"]["Finding"][];
        };
        FindingsEvent: {
            kind: components["schemas"]["FindingsEventKindEnum"];
            data: components["schemas"]["FindingRows"];
            before: components["schemas"]["FindingRows"] | null;
        };
        /** @enum {string} */
        FindingsEventKindEnum: "findings.carried" | "findings.imported" | "findings.located" | "findings.marks_moved" | "findings.remeasured" | "findings.updated" | "findings.removed" | "findings.restored";
        /**
         * @description * `coarse` - coarse
         *     * `normal` - normal
         *     * `fine` - fine
         * @enum {string}
         */
        FinenessEnum: "coarse" | "normal" | "fine";
        Fit: {
            /** @description 4 by 4, from the scan to the model. */
            transform: number[][];
            /**
             * Format: double
             * @description Metres in one unit of the scan's positions.
             */
            scale: number;
            /**
             * Format: double
             * @description Of the points within 3 cm of the model.
             */
            rms_m: number;
            /**
             * Format: double
             * @description The share of those points.
             */
            agreeing: number;
            /**
             * Format: double
             * @description The share of the open surface that it saw.
             */
            coverage: number;
            points_per_m2: number;
            fit: components["schemas"]["FitQuality"];
            message: string | null;
            models: number[];
        };
        /** @enum {string} */
        FitQuality: "good" | "poor" | "ambiguous";
        Forecast: {
            organisation: number;
            scale: string;
            structure: number | null;
            /** @description How many have a class. If 0, `years` is empty. */
            structures: number;
            steps: number;
            steps_across_repair: number;
            transition: number[][];
            assumptions: components["schemas"]["Assumed"];
            classes: components["schemas"]["ClassOutlook"][];
            first_year: number;
            years: components["schemas"]["ForecastYear"][];
            until_poor: components["schemas"]["UntilPoor"] | null;
            /** @description Null if the history is too short. */
            backtest: components["schemas"]["Backtest"] | null;
            /** @description Fitted to the last years alone. Empty unless their pace differs. */
            years_at_recent_pace: components["schemas"]["ForecastYear"][];
        };
        ForecastYear: {
            /** @description After `first_year`. */
            years: number;
            /** @description Of classes 1 to 5. */
            shares: number[];
            /**
             * Format: double
             * @description The mean class.
             */
            expected: number;
            /** @description 5% and 95%, by the fit, a change of pace and, for a stock, chance. */
            expected_range: number[];
            /** @description 5% and 95% of the class of one structure. */
            outcome_range: (number | null)[];
            /**
             * Format: double
             * @description The share of classes 4 and 5.
             */
            poor: number;
            /** @description 5% and 95%, by the fit, a change of pace and, for a stock, chance. */
            poor_range: number[];
        };
        /**
         * @description * `beam` - beam
         *     * `frame` - frame
         *     * `culvert` - culvert
         *     * `filled_arch` - filled_arch
         *     * `open_arch` - open_arch
         *     * `tied_arch` - tied_arch
         *     * `truss` - truss
         * @enum {string}
         */
        FormEnum: "beam" | "frame" | "culvert" | "filled_arch" | "open_arch" | "tied_arch" | "truss";
        Frequency: {
            name: string;
            /** @description For `stock/structures/`. */
            filter: {
                [key: string]: string;
            };
            count: number;
            structures: number;
        };
        /** @description A fitted rectangle, T or I, in metres. `tf` is the top flange and `bf` the bottom one. */
        GirderSection: {
            /** Format: double */
            H: number;
            /** Format: double */
            W: number;
            /** Format: double */
            Wtf: number;
            /** Format: double */
            Dtf: number;
            /** Format: double */
            Htfs: number;
            /** Format: double */
            Ctf: number;
            /** Format: double */
            Rti: number;
            /** Format: double */
            Rte: number;
            /** Format: double */
            Wbf: number;
            /** Format: double */
            Dbf: number;
            /** Format: double */
            Hbfs: number;
            /** Format: double */
            Cbf: number;
            /** Format: double */
            Rbi: number;
            /** Format: double */
            Rbe: number;
            /** Format: double */
            area: number;
            /**
             * Format: double
             * @description The share of the area that the fit misses.
             */
            misfit: number;
        };
        GoRequest: {
            /** Format: int64 */
            item: number;
        };
        Grant: {
            readonly id: number;
            user: components["schemas"]["Person"];
            organisation: number;
            structure: number | null;
            role: components["schemas"]["Role"];
        };
        Ground: {
            level: components["schemas"]["GroundLevel"];
            /** @description Null where no ground is modelled. */
            layer: components["schemas"]["GroundLayer"] | null;
        };
        GroundChange: {
            level: components["schemas"]["GroundLevel"];
            /**
             * Format: double
             * @description From the face.
             */
            ahead_m: number;
            /**
             * Format: double
             * @description From the start of the axis.
             */
            at_m: number;
            leaves: components["schemas"]["GroundLayer"] | null;
            enters: components["schemas"]["GroundLayer"] | null;
        };
        /** @description Publishes `ifc_class` as `class`, which Python does not allow as an attribute. */
        GroundLayer: {
            global_id: string;
            name: string;
            class: string;
        };
        /** @enum {string} */
        GroundLevel: "crown" | "axis" | "invert";
        Group: {
            readonly id: number;
            inspection: number;
            /** Format: int64 */
            number: number;
            name: string;
            readonly findings: number[];
            segment: number | null;
            segment_name: string | null;
            process: string | null;
            process_name: string | null;
            /** Format: double */
            impact: number | null;
            impact_unit: string;
            /** Format: int64 */
            origin: number | null;
            /** Format: int64 */
            revision: number;
        };
        GroupEvent: {
            kind: components["schemas"]["GroupEventKindEnum"];
            data: components["schemas"]["Group"];
            before: components["schemas"]["Group"] | null;
        };
        /** @enum {string} */
        GroupEventKindEnum: "group.created" | "group.updated" | "group.removed" | "group.restored";
        GroupRows: {
            rows: components["schemas"]["Group"][];
        };
        GroupsEvent: {
            kind: components["schemas"]["GroupsEventKindEnum"];
            data: components["schemas"]["GroupRows"];
            before: components["schemas"]["GroupRows"] | null;
        };
        /** @enum {string} */
        GroupsEventKindEnum: "groups.carried" | "groups.imported" | "groups.updated" | "groups.removed";
        Guest: {
            readonly id: number;
            user: number;
            name: string;
        };
        GuestLink: {
            readonly id: number;
            review: number;
            may_comment: boolean;
            note: string;
            /** Format: date-time */
            expires_at: string;
            readonly guests: components["schemas"]["Guest"][];
        };
        HeldBack: {
            detail: string;
            code: string;
            /** @description With the code `stale`. */
            conflicts?: components["schemas"]["Conflict"][];
            /** @description With the code `improves`. */
            effects?: string[];
        };
        HistoryImport: {
            readonly id: number;
            organisation: number;
            file_name: string;
            preview: boolean;
            undone: boolean;
            job: number;
            state: components["schemas"]["Job"];
        };
        HistoryJob: {
            kind: components["schemas"]["HistoryJobKindEnum"];
            result: components["schemas"]["HistoryResult"] | null;
        };
        /** @enum {string} */
        HistoryJobKindEnum: "history";
        HistoryLine: {
            readonly id: number;
            structure: number | null;
            /** @description The folder, or the text in the table. */
            named: string;
            outcome: components["schemas"]["HistoryOutcome"];
            /** @description Why it is left out, or stays. */
            message: string;
            /** @description Its lists end after 100 entries. */
            result: components["schemas"]["ImportResult"] | null;
        };
        /** @enum {string} */
        HistoryOutcome: "waiting" | "ready" | "imported" | "unchanged" | "failed" | "unknown" | "ambiguous" | "forbidden" | "taken_back";
        /** @description How many of a file's structures have each outcome. */
        HistoryResult: {
            waiting: number;
            ready: number;
            imported: number;
            unchanged: number;
            failed: number;
            unknown: number;
            ambiguous: number;
            forbidden: number;
            taken_back: number;
        };
        HistoryStepRequest: {
            inspections: components["schemas"]["SeenInspectionRequest"][];
        };
        HistoryUndoingJob: {
            kind: components["schemas"]["HistoryUndoingJobKindEnum"];
            result: components["schemas"]["HistoryResult"] | null;
        };
        /** @enum {string} */
        HistoryUndoingJobKindEnum: "history_undoing";
        /** @enum {string} */
        ImportAction: "add" | "update" | "same" | "skip";
        ImportChange: {
            /** @description Of its inspection. */
            day: string;
            subject: string;
            label: string;
            before: string;
            after: string;
        };
        ImportChoicesRequest: {
            /**
             * @description Only say what would happen.
             * @default false
             */
            preview?: boolean;
            /** @description A meaning for each header; blank leaves it out. */
            columns?: unknown;
            /** @description A catalog code for each type's text. */
            types?: unknown;
            /** @description Of a CSV file that does not name it, such as cp1250. */
            encoding?: string;
            /** @description Where the file and the record have both changed a value, take the file's. */
            file_wins?: boolean;
            /** @description These are past inspections: they count at once, and are locked as imported. For engineers and owners. */
            closed?: boolean;
            /** @description Whether an IFC file's plain proxies are damage. By default they are if it holds nothing else, and they are named like damage or lie on the structure's model. */
            proxies?: boolean | null;
        };
        ImportColumn: {
            header: string;
            meaning: string;
            sample: string;
        };
        ImportConflict: {
            /** @description Of its inspection. */
            day: string;
            subject: string;
            label: string;
            in_file: string;
            in_record: string;
            /** @description Who changed the record. */
            by: string;
            /** Format: date-time */
            at: string | null;
        };
        ImportItem: {
            name: string;
            action: components["schemas"]["ImportAction"];
            number: number | null;
            type_name: string | null;
            element: string | null;
            element_name: string | null;
            holds: string[];
        };
        ImportJob: {
            kind: components["schemas"]["ImportJobKindEnum"];
            result: components["schemas"]["ImportResult"] | null;
        };
        /** @enum {string} */
        ImportJobKindEnum: "import";
        ImportProblem: {
            table: string;
            row: number | null;
            message: string;
        };
        /** @description What an import of findings did, or would do. With any problem, nothing is imported. */
        ImportResult: {
            problems: components["schemas"]["ImportProblem"][];
            notes: string[];
            /** @description Those notes that cast doubt on the file. */
            warnings?: string[];
            columns: components["schemas"]["ImportColumn"][];
            meanings: components["schemas"]["ColumnMeaning"][];
            unknown_types: components["schemas"]["UnknownType"][];
            inspections: components["schemas"]["ImportedInspection"][];
            findings: number;
            observations: number;
            changed: number;
            photos: number;
            documents: number;
            sheet_rows: number;
            /** @description How many objects of an IFC file only look like damage. */
            proxies: number;
            proxies_taken: boolean;
            missing_photos: components["schemas"]["MissingPhoto"][];
            unused_photos: string[];
            items: components["schemas"]["ImportItem"][];
            not_understood: components["schemas"]["NotUnderstood"][];
            /** @description The first 1,000. */
            changes?: components["schemas"]["ImportChange"][];
            conflicts?: components["schemas"]["ImportConflict"][];
            /** @description Which ratings get better, and what is closed. */
            effects?: string[];
            /** @description Whether any inspection is started, changed or closed. */
            changes_anything?: boolean;
        };
        ImportedInspection: {
            /** @description Null for one that a preview would start. */
            id: number | null;
            new: boolean;
            rows: number;
            day: string;
            type_name: string | null;
            scheme: string;
            /** Format: double */
            rating: number | null;
            /**
             * @description After the import.
             *
             *     * `draft` - Draft
             *     * `submitted` - Submitted
             *     * `closed` - Imported
             *     * `approved` - Approved
             */
            status?: components["schemas"]["InspectionStatus"];
            /** @description The import closes it. */
            newly_closed?: boolean;
            seen: number;
            not_found: number;
            not_revisited: number;
        };
        Improvement: {
            cause: string;
            by: string;
            /** Format: date-time */
            at: string;
            effects: string[];
        };
        InInspectionRequest: {
            /**
             * Format: int64
             * @description By default the finding's latest.
             */
            inspection?: number;
        };
        /** @description What photos, attachments and the files in an inbox have in common. */
        InboxFile: {
            readonly id: number;
            /** @description A finding's is no document. */
            kind: components["schemas"]["MediaKind"];
            file_name: string;
            checksum: string;
            /** Format: int64 */
            size: number;
            media_type: string;
            /** Format: int64 */
            width: number;
            /** Format: int64 */
            height: number;
            /** Format: double */
            duration_s: number | null;
            capture: components["schemas"]["Capture"];
            readonly original_url: string;
            readonly preview_url: string;
            readonly thumbnail_url: string;
            inspection: number;
            /** Format: int64 */
            pages: number | null;
        };
        InboxRemovalRequest: {
            /** Format: int64 */
            inspection: number;
            files: number[];
        };
        Indicators: {
            /** @description From 0 to 100. Null without zones. */
            now: components["schemas"]["Points"] | null;
            undamaged: components["schemas"]["Points"];
            /** @description Those that cost most come first. */
            drivers: components["schemas"]["Driver"][];
            /** @description Numbers of open findings without a position. */
            unplaced: number[];
            /** @description With these zones and probabilities. */
            earlier: components["schemas"]["EarlierPoints"][];
            network: components["schemas"]["Network"];
            /** @description Ids of the zones that have not followed a change of the model or its counting. An inspection that release 0.1.0 approved lacks it. */
            outdated_zones?: number[];
        };
        /** @description The part of an inspection that any event may change. */
        Inspection: {
            readonly id: number;
            structure: number;
            /** Format: date */
            date: string;
            status: components["schemas"]["InspectionStatus"];
            /** Format: int64 */
            seq: number;
            /** @description The last event that changed the record. */
            record_seq: number;
            readonly models: number[];
            /** @description The date or, if only that is known, the year. */
            day: string;
            type: string | null;
            type_name: string | null;
            campaign: number | null;
            team: string;
            equipment: string;
            weather: string;
            scheme: string;
            /** Format: int64 */
            revision: number;
            correction_reason: string;
            checksum: string;
            provenance: string;
            /**
             * Format: double
             * @description The structure's rating, else its proposal.
             */
            rating: number | null;
            /** Format: double */
            proposed_rating: number | null;
            /** @description A rating departs from a proposal that changed after it was given. */
            rating_outdated: boolean;
            return_reason: string;
            created_by: components["schemas"]["Person"];
            submitted_by: components["schemas"]["Person"] | null;
            /** Format: date-time */
            submitted_at: string | null;
            approved_by: components["schemas"]["Person"] | null;
            /** Format: date-time */
            approved_at: string | null;
            /** @description Who closed it as imported history. That is no approval. */
            closed_by?: components["schemas"]["Person"] | null;
            /** Format: date-time */
            closed_at?: string | null;
        };
        InspectionCoverage: {
            /** @description In walking order. */
            elements: components["schemas"]["CoveredElement"][];
            /** @description By GlobalId, why it was not accessible in an earlier inspection. */
            earlier_reasons: {
                [key: string]: string;
            };
        };
        InspectionEvent: {
            kind: components["schemas"]["InspectionEventKindEnum"];
            data: components["schemas"]["Inspection"];
            before: components["schemas"]["Inspection"] | null;
        };
        /** @enum {string} */
        InspectionEventKindEnum: "inspection.started" | "inspection.updated" | "inspection.models_changed" | "inspection.elements_changed" | "inspection.submitted" | "inspection.returned" | "inspection.approved" | "inspection.reopened" | "inspection.closed" | "inspection.unlocked" | "inspection.binned" | "inspection.restored";
        /**
         * @description * `draft` - Draft
         *     * `submitted` - Submitted
         *     * `closed` - Imported
         *     * `approved` - Approved
         * @enum {string}
         */
        InspectionStatus: "draft" | "submitted" | "closed" | "approved";
        InventoryChoicesRequest: {
            /**
             * @description Only say what would happen.
             * @default false
             */
            preview?: boolean;
            /** @description A meaning for each header; blank leaves it out. */
            columns?: unknown;
            /** @description Of a table's coordinates, such as EPSG:25832. */
            crs?: string;
            /** @description A date or a year, for ratings that have none. */
            date?: string;
            scale?: components["schemas"]["ScaleEnum"] | components["schemas"]["BlankEnum"];
            /** @description Of a CSV file that does not name it, such as cp1250. */
            encoding?: string;
            /** @description Leave out faulty rows. */
            skip_problems?: boolean;
            /** @description Rows of one id are one history, also where name, year built or position differ. */
            fold_rows?: boolean;
            /** @description Replace the values that people have entered, too. */
            file_wins?: boolean;
        };
        /** @description The choices that have been made so far. */
        InventoryChosen: {
            columns?: {
                [key: string]: string;
            };
            crs?: string;
            date?: string;
            scale?: string;
            encoding?: string;
            skip_problems?: boolean;
            fold_rows?: boolean;
            file_wins?: boolean;
        };
        /** @description One structure as it was read. What the file leaves blank is absent. */
        InventoryExample: {
            name: string;
            scale: string | null;
            /** Format: double */
            rating: number | null;
            date: string | null;
            inventory_id?: string;
            state_code?: string;
            road?: string;
            chainage?: string;
            location?: string;
            material?: string;
            owner?: string;
            structural_type?: string;
            /** Format: double */
            length_m?: number;
            /** Format: double */
            width_m?: number;
            load_class?: string;
            crosses?: string;
            faulty_position?: string;
            year_built?: number;
            interval_months?: number;
            /** Format: double */
            latitude?: number;
            /** Format: double */
            longitude?: number;
            /** Format: double */
            deck_area_m2?: number;
            /** Format: double */
            importance?: number;
        };
        InventoryImport: {
            readonly id: number;
            organisation: number;
            file_name: string;
            choices: components["schemas"]["InventoryChosen"];
            preview: boolean;
            undone: boolean;
            job: number;
            state: components["schemas"]["Job"];
        };
        InventoryJob: {
            kind: components["schemas"]["InventoryJobKindEnum"];
            result: components["schemas"]["InventoryResult"] | null;
        };
        /** @enum {string} */
        InventoryJobKindEnum: "inventory";
        InventoryProblem: {
            row: number | null;
            message: string;
        };
        /** @description What an import of an inventory did, or would do. */
        InventoryResult: {
            /** @description `table`, `nbi` or `elements`. */
            kind: string;
            scale: string;
            crs: string;
            /** @description Each is a code and a name. */
            likely_crs: [
                string,
                string
            ][];
            /** @description Each is a header, its meaning and an example. */
            columns: [
                string,
                string,
                string
            ][];
            structures: number;
            /** @description The choices that are yet to be made, with why. */
            needs: {
                [key: string]: string;
            };
            notes: string[];
            problem_count: number;
            problems: components["schemas"]["InventoryProblem"][];
            flagged_count: number;
            flagged: components["schemas"]["FaultyPosition"][];
            placed_count: number;
            /** @description Some of the positions, as latitude and longitude. */
            places: [
                number,
                number
            ][];
            /** @description Each is a band of the scale, and its number of ratings. */
            bands: [
                number,
                number
            ][];
            examples: components["schemas"]["InventoryExample"][];
            new: number;
            changed: number;
            unchanged: number;
            binned: number;
            ratings: number;
            replaced: number;
            /** @description How many of the problems `fold_rows` would settle. */
            differing?: number;
            /** @description The overdue inspections that it clears, in words. */
            effects?: string[];
            kept_count?: number;
            kept?: components["schemas"]["KeptValue"][];
        };
        InventoryUndoingJob: {
            kind: components["schemas"]["InventoryUndoingJobKindEnum"];
            result: components["schemas"]["InventoryUndone"] | null;
        };
        /** @enum {string} */
        InventoryUndoingJobKindEnum: "inventory_undoing";
        InventoryUndone: {
            ratings: number;
            structures: number;
            /** @description Absent if none. */
            restored_ratings?: number;
            /** @description Absent if none. */
            restored_values?: number;
        };
        Invitation: {
            readonly id: number;
            organisation: number | null;
            structure: number | null;
            role: components["schemas"]["Role"];
            note: string;
            /** Format: date-time */
            expires_at: string;
        };
        IssuedGuestLink: {
            readonly id: number;
            review: number;
            may_comment: boolean;
            note: string;
            /** Format: date-time */
            expires_at: string;
            readonly guests: components["schemas"]["Guest"][];
            /** @description Shown only now. */
            url: string;
        };
        IssuedLink: {
            id: number;
            /**
             * Format: uri
             * @description Works once, and is not shown again.
             */
            url: string;
            /** Format: date-time */
            expires_at: string;
        };
        IssuedToken: {
            id: number;
            name: string;
            /** @description Is not shown again. */
            token: string;
        };
        Item: {
            readonly id: number;
            review: number;
            kind: components["schemas"]["ItemKindEnum"];
            finding: number | null;
            group: number | null;
            title: string;
            trend: components["schemas"]["Trend"];
            /**
             * Format: double
             * @description In the inspection before.
             */
            last_rating: number | null;
            view: components["schemas"]["Look"] | null;
            picture: string;
            readonly picture_url: string | null;
            /** Format: date-time */
            opened_at: string | null;
            ballots: components["schemas"]["Ballot"][];
            decision: components["schemas"]["Decision"] | null;
            /** @description To `decision`. */
            objections: components["schemas"]["Objection"][];
            /** @description Oldest first. */
            earlier_decisions?: components["schemas"]["EarlierDecision"][];
        };
        ItemEvent: {
            kind: components["schemas"]["ItemEventKindEnum"];
            data: components["schemas"]["Item"];
            before: components["schemas"]["Item"] | null;
        };
        /** @enum {string} */
        ItemEventKindEnum: "item.added" | "item.opened" | "item.viewed" | "item.vote_opened" | "item.voted" | "item.revealed" | "item.decided" | "item.objected" | "item.removed" | "item.restored";
        /**
         * @description * `finding` - Finding
         *     * `group` - Group
         *     * `structure` - Structure
         *     * `view` - View
         * @enum {string}
         */
        ItemKindEnum: "finding" | "group" | "structure" | "view";
        ItemRows: {
            rows: components["schemas"]["Item"][];
        };
        ItemsEvent: {
            kind: components["schemas"]["ItemsEventKindEnum"];
            data: components["schemas"]["ItemRows"];
            before: components["schemas"]["ItemRows"] | null;
        };
        /** @enum {string} */
        ItemsEventKindEnum: "items.added";
        Job: {
            readonly id: number;
            kind: string;
            status: components["schemas"]["JobStatus"];
            /**
             * Format: double
             * @description From 0 to 1.
             */
            progress: number;
            readonly error: string | null;
            result: unknown;
            /** @description Only from `GET jobs/{id}/`, and while the job is queued. */
            waiting_for?: components["schemas"]["Wait"];
        } & (components["schemas"]["BinEmptyingJob"] | components["schemas"]["CheckJob"] | components["schemas"]["ModelViewsJob"] | components["schemas"]["DrawingJob"] | components["schemas"]["ExportJob"] | components["schemas"]["HistoryJob"] | components["schemas"]["HistoryUndoingJob"] | components["schemas"]["ImportJob"] | components["schemas"]["InventoryJob"] | components["schemas"]["InventoryUndoingJob"] | components["schemas"]["ScanSectionsJob"] | components["schemas"]["ScanRevisionJob"] | components["schemas"]["ZonesJob"] | components["schemas"]["PlainJob"]);
        /**
         * @description * `queued` - Queued
         *     * `running` - Running
         *     * `done` - Done
         *     * `failed` - Failed
         *     * `cancelled` - Cancelled
         * @enum {string}
         */
        JobStatus: "queued" | "running" | "done" | "failed" | "cancelled";
        /** @description A value that a person has entered, and that stays although the file has another. */
        KeptValue: {
            row: number;
            /** @description Of the structure. */
            name: string;
            field: string;
            entered: string;
            in_file: string;
        };
        KeyAndName: {
            key: string;
            name: string;
        };
        /** @description It holds only for a flat surface that was photographed face-on. */
        KnownLength: {
            points: [
                [
                    number,
                    number
                ],
                [
                    number,
                    number
                ]
            ];
            /** Format: double */
            length_mm: number;
        };
        /** @description It holds only for a flat surface that was photographed face-on. */
        KnownLengthRequest: {
            points: [
                [
                    number,
                    number
                ],
                [
                    number,
                    number
                ]
            ];
            /** Format: double */
            length_mm: number;
        };
        Landmark: {
            name: string;
            position: components["schemas"]["Vector"];
        };
        /** @enum {string} */
        Layer: "structure" | "reinforcement" | "space" | "defect";
        /**
         * @description * `reinforcement` - reinforcement
         *     * `space` - space
         * @enum {string}
         */
        LayersEnum: "reinforcement" | "space";
        /** @description A bridge has the first two, and a tunnel the others. It is empty until roles are found. */
        Layout: {
            bridges?: components["schemas"]["BridgeLayout"][];
            backwards?: boolean;
            machine?: components["schemas"]["Machine"] | null;
            excavation_chamber?: components["schemas"]["ExcavationChamber"] | null;
            rings?: components["schemas"]["TunnelRing"][];
            unknown_tags?: components["schemas"]["TagProblem"][];
            missing_tags?: components["schemas"]["TagProblem"][];
        };
        LeadRequest: {
            /**
             * Format: int64
             * @description To whom you hand it. Without this, you take it.
             */
            person?: number;
        };
        /**
         * @description * `group` - Group
         *     * `element` - Element
         *     * `structure` - Structure
         * @enum {string}
         */
        LevelEnum: "group" | "element" | "structure";
        /** @description The chance that a weakened zone of each kind impairs it, and `base` that nothing has to. */
        Links: {
            /** Format: double */
            base: number;
            /** Format: double */
            sagging: number;
            /** Format: double */
            hogging: number;
            /** Format: double */
            shear: number;
            /** Format: double */
            bearing: number;
            /** Format: double */
            joint: number;
        };
        /** @description The chance that a weakened zone of each kind impairs it, and `base` that nothing has to. */
        LinksRequest: {
            /** Format: double */
            base: number;
            /** Format: double */
            sagging: number;
            /** Format: double */
            hogging: number;
            /** Format: double */
            shear: number;
            /** Format: double */
            bearing: number;
            /** Format: double */
            joint: number;
        };
        /** @description Publishes `ifc_class` as `class`, which Python does not allow as an attribute. */
        ListedElement: {
            id: number;
            global_id: string;
            name: string;
            kind: string;
            /** @description Such as `abutment 1`, `span 2` or `top`. */
            section: string;
            /** @description `left`, `right` or blank. */
            side: string;
            removed: boolean;
            /** @description The models' elements that it is. */
            matches: components["schemas"]["Match"][];
            matched_by_hand: boolean;
            /** @description Its one match is the same element, and has taken over findings and ratings. */
            replaced: boolean;
            class: string;
        };
        Load: {
            /** @description On an area load's face. */
            position: components["schemas"]["Vector"] | null;
            normal: components["schemas"]["Vector"] | null;
            /**
             * Format: double
             * @description The side of a square around the position. By default the whole face.
             */
            size_m: number | null;
            kind: components["schemas"]["LoadKindEnum"];
            /**
             * Format: double
             * @description kN/m, kN or kN/m².
             */
            value: number;
            /**
             * @description `x`, `y` and `z` are the member's axes.
             *
             *     * `down` - down
             *     * `x` - x
             *     * `y` - y
             *     * `z` - z
             *     * `face` - face
             * @default down
             */
            direction: components["schemas"]["DirectionEnum"];
            /**
             * Format: double
             * @description Of a point load too.
             */
            from_m: number | null;
            /** Format: double */
            to_m: number | null;
        };
        /**
         * @description * `line` - line
         *     * `point` - point
         *     * `area` - area
         * @enum {string}
         */
        LoadKindEnum: "line" | "point" | "area";
        LoadRequest: {
            /** @description On an area load's face. */
            position?: components["schemas"]["Vector"] | null;
            normal?: components["schemas"]["Vector"] | null;
            /**
             * Format: double
             * @description The side of a square around the position. By default the whole face.
             */
            size_m?: number | null;
            kind: components["schemas"]["LoadKindEnum"];
            /**
             * Format: double
             * @description kN/m, kN or kN/m².
             */
            value: number;
            /**
             * @description `x`, `y` and `z` are the member's axes.
             *
             *     * `down` - down
             *     * `x` - x
             *     * `y` - y
             *     * `z` - z
             *     * `face` - face
             * @default down
             */
            direction?: components["schemas"]["DirectionEnum"];
            /**
             * Format: double
             * @description Of a point load too.
             */
            from_m?: number | null;
            /** Format: double */
            to_m?: number | null;
        };
        /** @description What someone was looking at. A view from a BCF file has only what that format can say. */
        Look: {
            scan?: components["schemas"]["ScanDisplay"] | null;
            analysis?: components["schemas"]["AnalysisDisplay"] | null;
            /** @description Show the vulnerable zones. */
            zones?: boolean;
            /**
             * Format: double
             * @description Of the open cross-section.
             */
            station_m?: number | null;
            /** @default false */
            orthographic: boolean;
            sections: components["schemas"]["Section"][];
            /** @default false */
            xray?: boolean;
            /** @default model */
            colouring?: components["schemas"]["ColouringEnum"];
            layers?: components["schemas"]["LayersEnum"][];
            /** @default damaged */
            damage?: components["schemas"]["DamageEnum"];
            /**
             * Format: int64
             * @description Whose damage shows, if not the open one's.
             */
            inspection?: number | null;
            camera: components["schemas"]["StoredPose"] | null;
            /** @description The drawing that shows in place of the model, and its part in sight. */
            drawing?: components["schemas"]["DrawingLook"] | null;
            hidden: string[];
            /** @description If any, only these show. */
            isolated: string[];
            photo?: components["schemas"]["PhotoLook"] | null;
            /** @description The GlobalIds that a BCF viewpoint selects. */
            selected?: string[];
        };
        /** @description What someone was looking at. It has no camera if they had no 3D view. */
        LookRequest: {
            scan?: components["schemas"]["ScanDisplayRequest"] | null;
            analysis?: components["schemas"]["AnalysisDisplayRequest"] | null;
            /** @description Show the vulnerable zones. */
            zones?: boolean;
            /**
             * Format: double
             * @description Of the open cross-section.
             */
            station_m?: number | null;
            /** @default false */
            orthographic?: boolean;
            sections?: components["schemas"]["SectionRequest"][];
            /** @default false */
            xray?: boolean;
            /** @default model */
            colouring?: components["schemas"]["ColouringEnum"];
            layers?: components["schemas"]["LayersEnum"][];
            /** @default damaged */
            damage?: components["schemas"]["DamageEnum"];
            /**
             * Format: int64
             * @description Whose damage shows, if not the open one's.
             */
            inspection?: number | null;
            camera?: components["schemas"]["PoseRequest"] | null;
            /** @description The drawing that shows in place of the model, and its part in sight. */
            drawing?: components["schemas"]["DrawingLookRequest"] | null;
            hidden?: string[];
            /** @description If any, only these show. */
            isolated?: string[];
            photo?: components["schemas"]["PhotoLookRequest"] | null;
        };
        Machine: {
            head_type: string | null;
            manufacturer: string | null;
            /** Format: double */
            excavation_diameter_m: number | null;
            diameter_is_measured: boolean;
            head_parts: number;
            backup_parts: number;
            /** @description 4 by 4. */
            frame: [
                number,
                number,
                number,
                number
            ][] | null;
        };
        Mail: {
            readonly id: number;
            kind: components["schemas"]["MailKind"];
            organisation: number | null;
            recipient: components["schemas"]["Person"] | null;
            address: string;
            subject: string;
            status: components["schemas"]["MailStatus"];
            /** Format: date-time */
            readonly created_at: string;
            /** Format: int64 */
            attempts: number;
            /** Format: date-time */
            tried_at: string | null;
            /**
             * Format: date-time
             * @description The next attempt. Null once the mail has failed.
             */
            due_at: string | null;
            /** Format: date-time */
            retry_until: string;
            /**
             * @description Why the last attempt failed, if one did.
             *
             *     * `connection` - The connection to the mail server failed.
             *     * `login` - The mail server did not accept the site's login.
             *     * `token` - The site got no token to log in to the mail server.
             *     * `sender` - The mail server refused the site's own address.
             *     * `recipient` - The mail server refused this address.
             *     * `message` - The mail server refused the message.
             *     * `address` - The person has no usable e-mail address.
             *     * `interrupted` - The site was interrupted while it sent this.
             */
            fault: components["schemas"]["MailFault"] | components["schemas"]["BlankEnum"];
            /** @description The fault in words. */
            cause: string;
            /** @description What the mail server or the token server said. */
            answer: string;
        };
        MailCount: {
            count: number;
        };
        /**
         * @description * `connection` - The connection to the mail server failed.
         *     * `login` - The mail server did not accept the site's login.
         *     * `token` - The site got no token to log in to the mail server.
         *     * `sender` - The mail server refused the site's own address.
         *     * `recipient` - The mail server refused this address.
         *     * `message` - The mail server refused the message.
         *     * `address` - The person has no usable e-mail address.
         *     * `interrupted` - The site was interrupted while it sent this.
         * @enum {string}
         */
        MailFault: "connection" | "login" | "token" | "sender" | "recipient" | "message" | "address" | "interrupted";
        /**
         * @description * `notice` - Notice
         *     * `password_link` - Password Link
         * @enum {string}
         */
        MailKind: "notice" | "password_link";
        /**
         * @description * `waiting` - Waiting
         *     * `sending` - Being sent
         *     * `failed` - Failed
         * @enum {string}
         */
        MailStatus: "waiting" | "sending" | "failed";
        MapLayer: {
            scale: string | null;
            band: number | null;
            /** @description Id, latitude and longitude of each in turn. */
            points: number[];
        };
        Mark: {
            kind: components["schemas"]["MarkKindEnum"];
            points: [
                number,
                number
            ][];
            colour?: components["schemas"]["ColourEnum"];
            text?: string;
            /** @description Of a crack, at each point. Zero where it does not stand out. */
            widths_px?: number[];
            /**
             * @description Of a crack. An open one has both widths, a partly open one the greatest, and a fine one an upper bound.
             *
             *     * `open` - open
             *     * `partly` - partly
             *     * `fine` - fine
             *     * `light` - light
             *     * `faint` - faint
             */
            seen?: components["schemas"]["SeenEnum"];
            /**
             * Format: double
             * @description Null without a scale or placement, and off the placed face.
             */
            readonly length_mm?: number | null;
            /**
             * Format: double
             * @description The median.
             */
            readonly width_mm?: number | null;
            /**
             * Format: double
             * @description The 95th percentile.
             */
            readonly greatest_width_mm?: number | null;
            /**
             * Format: double
             * @description Of a crack that is too fine for the photo.
             */
            readonly narrower_than_mm?: number | null;
        };
        /**
         * @description * `pen` - pen
         *     * `crack` - crack
         *     * `arrow` - arrow
         *     * `box` - box
         *     * `ellipse` - ellipse
         *     * `measure` - measure
         *     * `text` - text
         * @enum {string}
         */
        MarkKindEnum: "pen" | "crack" | "arrow" | "box" | "ellipse" | "measure" | "text";
        MarkRequest: {
            kind: components["schemas"]["MarkKindEnum"];
            points: [
                number,
                number
            ][];
            colour?: components["schemas"]["ColourEnum"];
            text?: string;
            /** @description Of a crack, at each point. Zero where it does not stand out. */
            widths_px?: number[];
            /**
             * @description Of a crack. An open one has both widths, a partly open one the greatest, and a fine one an upper bound.
             *
             *     * `open` - open
             *     * `partly` - partly
             *     * `fine` - fine
             *     * `light` - light
             *     * `faint` - faint
             */
            seen?: components["schemas"]["SeenEnum"];
        };
        MarksToMove: {
            /** @description The earlier revision to move them from. */
            source: number | null;
            /** @description How many have marks there. */
            findings: number;
            /** @description There is a move to undo. */
            is_moved: boolean;
            /** @description The two pages differ in shape. */
            needs_pairs: boolean;
        };
        /** @description Publishes `ifc_class` as `class`, which Python does not allow as an attribute. */
        Match: {
            global_id: string;
            name: string;
            class: string;
        };
        MatchChoiceRequest: {
            /** @description A listed element's GlobalId. */
            element: string;
            /** @description Empty for none. Null leaves it to the rules. */
            matches: string[] | null;
            /** @description Its matches as you read them. If others: 409. */
            seen?: string[];
        };
        MatchChoicesRequest: {
            elements: components["schemas"]["MatchChoiceRequest"][];
        };
        Material: {
            /** @default  */
            name: string;
            /** Format: double */
            modulus_gpa: number;
            /**
             * Format: double
             * @default 0.2
             */
            poisson: number;
            /**
             * Format: double
             * @default 25
             */
            weight_kn_m3: number;
        };
        MaterialRequest: {
            /** @default  */
            name?: string;
            /** Format: double */
            modulus_gpa: number;
            /**
             * Format: double
             * @default 0.2
             */
            poisson?: number;
            /**
             * Format: double
             * @default 25
             */
            weight_kn_m3?: number;
        };
        Measure: {
            readonly id: number;
            inspection: number;
            description: string;
            urgency: components["schemas"]["UrgencyEnum"];
            /** Format: double */
            quantity: number | null;
            unit: string;
            /** Format: double */
            cost: number | null;
            currency: string;
            findings: number[];
            /** Format: int64 */
            revision: number;
        };
        MeasureEvent: {
            kind: components["schemas"]["MeasureEventKindEnum"];
            data: components["schemas"]["Measure"];
            before: components["schemas"]["Measure"] | null;
        };
        /** @enum {string} */
        MeasureEventKindEnum: "measure.created" | "measure.updated" | "measure.removed" | "measure.restored";
        Measurement: {
            name: string;
            value: number | boolean | string;
            /** @default  */
            unit: string;
            /**
             * @description Tells apart several series on one finding.
             * @default
             */
            set: string;
        };
        MeasurementRequest: {
            name: string;
            value: number | boolean | string;
            /** @default  */
            unit?: string;
            /**
             * @description Tells apart several series on one finding.
             * @default
             */
            set?: string;
        };
        /**
         * @description * `crack` - crack
         *     * `spall` - spall
         *     * `delamination` - delamination
         *     * `freeze-thaw` - freeze-thaw
         *     * `efflorescence` - efflorescence
         *     * `scaling` - scaling
         *     * `abrasion` - abrasion
         * @enum {string}
         */
        MeasurementsEnum: "crack" | "spall" | "delamination" | "freeze-thaw" | "efflorescence" | "scaling" | "abrasion";
        Measuring: {
            scale?: components["schemas"]["KnownLength"] | null;
            marks: components["schemas"]["Mark"][];
        };
        MeasuringRequest: {
            scale?: components["schemas"]["KnownLengthRequest"] | null;
            marks: components["schemas"]["MarkRequest"][];
        };
        /** @enum {string} */
        MediaKind: "image" | "video" | "document";
        /** @description A person, as they were called at the time. */
        Member: {
            id: number;
            name: string;
            /** @description Whether their role takes part. A guest's and a viewer's does not. */
            votes: boolean;
        };
        /** @description A person, as they were called at the time. */
        MemberOnDrawing: {
            id: number;
            name: string;
            /** @description Whether their role takes part. A guest's and a viewer's does not. */
            votes: boolean;
            drawing: components["schemas"]["DrawingPointer"];
        };
        /** @description A person, as they were called at the time. */
        MemberPointer: {
            id: number;
            name: string;
            /** @description Whether their role takes part. A guest's and a viewer's does not. */
            votes: boolean;
            point: components["schemas"]["Vector"];
        };
        Mesh: {
            readonly id: number;
            file_name: string;
            checksum: string;
            /** Format: int64 */
            triangles: number;
            /** @description In the file's units. */
            bounds: components["schemas"]["Bounds"];
            closed: boolean;
            readonly original_url: string;
        };
        /** @description The file is stood up and scaled, then turned, and then moved. */
        MeshFrameRequest: {
            /**
             * @description The file's axis.
             *
             *     * `z` - z
             *     * `y` - y
             *     * `x` - x
             *     * `-z` - -z
             *     * `-y` - -y
             *     * `-x` - -x
             */
            up?: components["schemas"]["UpEnum"];
            /**
             * Format: double
             * @description The file's unit, in metres.
             */
            unit_m?: number;
            /**
             * Format: double
             * @description Anticlockwise, seen from above.
             */
            turn_deg?: number;
            offset_m?: components["schemas"]["Vector"];
        };
        MinutedComment: {
            readonly id: number;
            inspection: number;
            finding: number | null;
            group: number | null;
            thread: number | null;
            review: number | null;
            item: number | null;
            /** @description It arrived after its review had ended, and is in the minutes' `addenda`. */
            late?: boolean;
            text: string;
            mentions: components["schemas"]["Person"][];
            view: components["schemas"]["Look"] | null;
            sketch: components["schemas"]["SketchStroke"][];
            resolved_by: components["schemas"]["Person"] | null;
            /** Format: int64 */
            revision: number;
            key: string;
            author: components["schemas"]["Author"];
            /** Format: date-time */
            created_at: string;
            finding_number?: number | null;
            group_number?: number | null;
            /** Format: date-time */
            edited_at?: string | null;
            /** @description Its finding's marks, if it was made on a drawing. */
            marked?: components["schemas"]["MinutedMarks"];
        };
        /** @description A finding without marks on drawings has neither of these. */
        MinutedFinding: {
            number?: number;
            on_drawings?: components["schemas"]["DrawingMark"][];
            id: number;
            title: string;
            description: string;
        };
        MinutedItem: {
            readonly id: number;
            review: number;
            kind: components["schemas"]["ItemKindEnum"];
            finding: number | null;
            group: number | null;
            title: string;
            trend: components["schemas"]["Trend"];
            /**
             * Format: double
             * @description In the inspection before.
             */
            last_rating: number | null;
            view: components["schemas"]["Look"] | null;
            picture: string;
            readonly picture_url: string | null;
            /** Format: date-time */
            opened_at: string | null;
            ballots: components["schemas"]["Ballot"][];
            decision: components["schemas"]["Decision"] | null;
            /** @description To `decision`. */
            objections: components["schemas"]["Objection"][];
            /** @description Oldest first. */
            earlier_decisions?: components["schemas"]["EarlierDecision"][];
            /** Format: double */
            rating: number | null;
            findings: components["schemas"]["MinutedFinding"][];
            photo: components["schemas"]["MinutedPhoto"] | null;
            /**
             * Format: double
             * @description When it was put on the agenda.
             */
            opening_rating?: number | null;
            /** @description The damage group that holds its rating. */
            rated_group?: number | null;
        };
        /** @description A finding without marks on drawings has neither of these. */
        MinutedMarks: {
            number?: number;
            on_drawings?: components["schemas"]["DrawingMark"][];
        };
        MinutedPhoto: {
            id: number;
            checksum: string;
        };
        /** @description The scheme as it was. Minutes of release 0.1.0 say less of it. */
        MinutedScheme: {
            key: string;
            name: string;
            scale: components["schemas"]["RatingScale"];
            damage_scale: components["schemas"]["RatingScale"] | null;
            severity: components["schemas"]["SchemeField"][];
            sheets: {
                [key: string]: components["schemas"]["SheetForm"];
            };
            rates_groups: boolean;
            groups_label: string;
            figure_labels: {
                [key: string]: string;
            };
            currency: string;
            /** @description The keys that follow from the element's role. */
            severity_by_role?: string[];
            inventory_fields?: string[];
        };
        Minutes: {
            format: number;
            organisation: string;
            structure: string;
            scheme: components["schemas"]["MinutedScheme"];
            inspection: components["schemas"]["Inspection"];
            review: components["schemas"]["Review"];
            attendance: components["schemas"]["Attendance"][];
            items: components["schemas"]["MinutedItem"][];
            comments: components["schemas"]["MinutedComment"][];
            /** @description Those that its pictures show, as they were. */
            drawings?: components["schemas"]["PinnedDrawing"][];
            actions: components["schemas"]["ActionItem"][];
            /** @description Those asked or answered during the review. */
            questions?: components["schemas"]["Question"][];
            approval_steps?: components["schemas"]["ApprovalStep"][];
            /** @description Comments that arrived or were changed after the close. The rest never changes. */
            addenda?: components["schemas"]["MinutedComment"][];
        };
        Misplaced: {
            finding: number;
            reason: components["schemas"]["MisplacedReasonEnum"];
            proposal: components["schemas"]["Element"] | null;
            /** @description On the proposed element. */
            position: components["schemas"]["Vector"] | null;
            /** @description Its placed photos that are off the model. */
            photos: number[];
        };
        /**
         * @description * `missing` - missing
         *     * `moved` - moved
         *     * `shapes` - shapes
         *     * `photos` - photos
         * @enum {string}
         */
        MisplacedReasonEnum: "missing" | "moved" | "shapes" | "photos";
        MissingPhoto: {
            table: string;
            row: number | null;
            name: string;
        };
        Model: {
            readonly id: number;
            structure: number;
            file_name: string;
            checksum: string;
            /** Format: int64 */
            size: number;
            schema: string;
            status: components["schemas"]["ModelStatus"];
            job: number;
            /** Format: double */
            progress: number;
            error: string;
            /** Format: int64 */
            element_count: number;
            warnings: string[];
            skipped: components["schemas"]["Skipped"][];
            chunks: components["schemas"]["Chunk"][];
            /** Format: int64 */
            revision: number;
            replaces: number | null;
            current: boolean;
            /** Format: int64 */
            damage_to_import: number;
            uploaded_by: components["schemas"]["Person"];
            /** Format: date-time */
            readonly uploaded_at: string;
            /** @description Of a generated model. */
            design: components["schemas"]["Design"] | null;
            /** @description Null for an IFC model. */
            mesh: components["schemas"]["TexturedMesh"] | null;
        };
        ModelImportRequest: {
            /**
             * @description Only say what would happen.
             * @default false
             */
            preview?: boolean;
            /** @description A meaning for each header; blank leaves it out. */
            columns?: unknown;
            /** @description A catalog code for each type's text. */
            types?: unknown;
            /** @description Of a CSV file that does not name it, such as cp1250. */
            encoding?: string;
            /** @description Where the file and the record have both changed a value, take the file's. */
            file_wins?: boolean;
            /** @description These are past inspections: they count at once, and are locked as imported. For engineers and owners. */
            closed?: boolean;
            /** @description Whether an IFC file's plain proxies are damage. By default they are if it holds nothing else, and they are named like damage or lie on the structure's model. */
            proxies?: boolean | null;
            /**
             * Format: int64
             * @description By default, by each row's date.
             */
            inspection?: number | null;
        };
        ModelLine: {
            kind: components["schemas"]["ModelLineKind"];
            element: string;
            points: components["schemas"]["Vector"][];
            normals: components["schemas"]["Vector"][];
            trace: components["schemas"]["Trace"];
        };
        /** @enum {string} */
        ModelLineKind: "line";
        /**
         * @description * `converting` - Converting
         *     * `ready` - Ready
         *     * `failed` - Failed
         * @enum {string}
         */
        ModelStatus: "converting" | "ready" | "failed";
        ModelViewsJob: {
            kind: components["schemas"]["ModelViewsJobKindEnum"];
            result: components["schemas"]["DrawnViews"] | null;
        };
        /** @enum {string} */
        ModelViewsJobKindEnum: "model_views";
        MoveMarksRequest: {
            /** @description Two or more if the sheet has shifted. With none, marks keep their place. */
            pairs?: components["schemas"]["SamePointRequest"][];
        };
        MoveRequest: {
            /** Format: int64 */
            inspection: number;
            /** @description From the inbox. */
            files?: number[];
            /** @description From findings. */
            photos?: number[];
            /** @description From the inspection's overview photos. */
            attachments?: number[];
            /**
             * @description In place of `finding`: to the inspection itself.
             * @default false
             */
            overview?: boolean;
            /**
             * Format: int64
             * @description Where they go. Null is the inbox.
             */
            finding?: number | null;
            /** @description In place of `finding`. */
            new_finding?: components["schemas"]["BriefFindingRequest"];
            /**
             * @description Leave them where they are, too.
             * @default false
             */
            keep?: boolean;
        };
        MovedMarks: {
            /** @description How many had their marks moved. */
            findings: number;
            /** @description The numbers of those whose marks would leave the page, or that have some on it. */
            left_behind: number[];
            /**
             * Format: double
             * @description How far the worst pair is off.
             */
            residual_px: number;
            /** @description It had no scale, and got the earlier one's. */
            took_scale: boolean;
        };
        /** @description A person, as they were called at the time. */
        Named: {
            id: number;
            name: string;
        };
        NamedValue: {
            name: string;
            value: string;
        };
        /** @description Publishes `ifc_class` as `class`, which Python does not allow as an attribute. */
        Neighbour: {
            global_id: string;
            name: string;
            /** @description Such as “span 2, girder 3”. */
            where: string;
            class: string;
        };
        Network: {
            probabilities: components["schemas"]["Probabilities"];
            /** @description They are our defaults, which are assumptions. */
            assumed: boolean;
            revision: number;
            changed_by: components["schemas"]["Person"] | null;
            /** Format: date-time */
            changed_at: string | null;
        };
        NetworkChangeRequest: {
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision: number;
            /** @description Null for the defaults. */
            probabilities: components["schemas"]["ProbabilitiesRequest"] | null;
        };
        NewActionItemRequest: {
            /** Format: int64 */
            review: number;
            /**
             * Format: int64
             * @description Of the agenda.
             */
            item?: number | null;
            text: string;
            /** Format: int64 */
            person: number;
            /** Format: date */
            due: string;
        };
        NewAnalysisRequest: {
            /** Format: int64 */
            inspection: number;
            /** @description A GlobalId. */
            element: string;
            /** @default  */
            title?: string;
            problem: components["schemas"]["ProblemRequest"];
        };
        /** @description The body of a route that is marked with `takes_upload`. */
        NewAttachmentRequest: {
            /** Format: binary */
            file?: string;
            /**
             * Format: int64
             * @description A finished upload, in place of `file`.
             */
            upload?: number;
            /**
             * Format: int64
             * @description By default the finding's latest.
             */
            inspection?: number;
        };
        NewCampaignRequest: {
            /**
             * Format: int64
             * @description For a new campaign, by default your only one.
             */
            organisation?: number;
            name: string;
            /** Format: date */
            starts?: string | null;
            /** Format: date */
            ends?: string | null;
        };
        NewCheckRequest: {
            /** Format: int64 */
            model?: number;
            /**
             * Format: int64
             * @description In place of `model`: checks its IFC export.
             */
            inspection?: number;
            /** @description One of: pre-inspection, post-inspection, DMG100, DMG200, DMG300, DMG400. */
            level?: string;
            /**
             * Format: int64
             * @description In place of `level`.
             */
            rule_set?: number;
        };
        NewCommentRequest: {
            text: string;
            /** Format: int64 */
            finding?: number | null;
            /** Format: int64 */
            group?: number | null;
            /**
             * Format: int64
             * @description The comment that this answers.
             */
            thread?: number | null;
            /**
             * Format: int64
             * @description Puts it into that review's minutes.
             */
            review?: number | null;
            /**
             * Format: int64
             * @description Of that review's agenda. By default, that of its thread, finding or group.
             */
            item?: number | null;
            /** @description Of `inspections/{id}/people/`. */
            mentions?: number[];
            view?: components["schemas"]["LookRequest"] | null;
            sketch?: components["schemas"]["StrokeRequest"][];
            /** @description Your own name for it. Sending it again then adds nothing. */
            key?: string;
        };
        NewDecisionRequest: {
            /**
             * Format: double
             * @description On the scheme's scale.
             */
            value?: number;
            /** @description In place of `value`, for a finding that the scheme rates so. */
            severity?: {
                [key: string]: unknown;
            };
            reason: string;
            /**
             * Format: double
             * @description The one that you saw. If it changed: 409.
             */
            rating?: number | null;
        };
        /** @description The body of a route that is marked with `takes_upload`. */
        NewDrawingRequest: {
            /** Format: binary */
            file?: string;
            /**
             * Format: int64
             * @description A finished upload, in place of `file`.
             */
            upload?: number;
            /**
             * Format: int64
             * @description The drawing of which this is a new revision.
             */
            replaces?: number;
            /** @description Take only this page. For a revision, by default the number that it had. */
            page?: number;
        };
        /** @description The body of a route that is marked with `takes_upload`. */
        NewElementDocumentRequest: {
            /** Format: binary */
            file?: string;
            /**
             * Format: int64
             * @description A finished upload, in place of `file`.
             */
            upload?: number;
            /** @description A GlobalId. */
            element: string;
        };
        NewEntryRequest: {
            /** Format: int64 */
            organisation: number;
            /** @default finding */
            kind?: components["schemas"]["CatalogKind"];
            code?: string;
            name?: string;
            selection?: components["schemas"]["SelectionEnum"];
            /** @description A code. */
            parent?: string | null;
            retired?: boolean;
            measurements?: components["schemas"]["MeasurementsEnum"] | components["schemas"]["BlankEnum"];
            /** @description The code of a finding type's usual process. */
            process?: string | null;
            /** @description It is a main inspection. */
            complete?: boolean;
            /** @description How often this type is due, in every scheme at once. */
            interval_months?: number | null;
            /** @description The same by the keys of schemes. Null for never. */
            intervals?: {
                [key: string]: number | null;
            };
        };
        NewFindingRequest: {
            /** @description A catalog code. */
            type: string;
            description?: string;
            /** @description A GlobalId. */
            element?: string | null;
            position?: components["schemas"]["Vector"] | null;
            /** @description Where the surface faces. */
            normal?: components["schemas"]["Vector"] | null;
            /** @description The place in words. */
            part?: string;
            outcome?: components["schemas"]["OutcomeEnum"];
            /**
             * Format: int64
             * @description With the outcome `merged`.
             */
            merged_into?: number | null;
            /** Format: int64 */
            part_of?: number | null;
            causes?: number[];
            measurements?: components["schemas"]["MeasurementRequest"][];
            /** @description What `schemes/` lists for the scheme. */
            severity?: {
                [key: string]: unknown;
            };
            /** @description All its marks. They merge by drawing. */
            on_drawings?: components["schemas"]["DrawingMarkRequest"][];
            /** Format: int64 */
            inspection: number;
            /** @description A condition class, where the scheme rates damage groups. It rates the finding's group, or forms one of this finding alone. Null withdraws it. */
            rating?: number | null;
            /** @description A random text. Sent again, it answers 200 with the finding that it made. */
            client_key?: string;
        };
        NewGrantRequest: {
            /** Format: int64 */
            organisation: number;
            role: components["schemas"]["Role"];
            /**
             * Format: int64
             * @description Limits the role to one structure.
             */
            structure?: number | null;
            /** Format: int64 */
            user: number;
        };
        NewGroupRequest: {
            /** Format: int64 */
            inspection: number;
            name?: string;
            /** Format: int64 */
            segment?: number | null;
            /** @description A catalog code. */
            process?: string | null;
            /**
             * Format: double
             * @description How much the process has affected.
             */
            impact?: number | null;
            impact_unit?: string;
            findings: number[];
            rating?: number | null;
        };
        NewGuestLinkRequest: {
            /** Format: int64 */
            review: number;
            /**
             * Format: double
             * @description Until it expires.
             * @default 24
             */
            hours?: number;
            /** @default false */
            may_comment?: boolean;
            /** @description For whom it is. */
            note?: string;
        };
        /** @description The body of a route that is marked with `takes_upload`. */
        NewHistoryImportRequest: {
            /** Format: binary */
            file?: string;
            /**
             * Format: int64
             * @description A finished upload, in place of `file`.
             */
            upload?: number;
            /**
             * @description Only say what would happen.
             * @default false
             */
            preview?: boolean;
            /** @description A meaning for each header; blank leaves it out. */
            columns?: unknown;
            /** @description A catalog code for each type's text. */
            types?: unknown;
            /** @description Of a CSV file that does not name it, such as cp1250. */
            encoding?: string;
            /** @description Where the file and the record have both changed a value, take the file's. */
            file_wins?: boolean;
            /**
             * Format: int64
             * @description By default your only one.
             */
            organisation?: number | null;
        };
        /** @description The body of a route that is marked with `takes_upload`. */
        NewImportRequest: {
            /** Format: binary */
            file?: string;
            /**
             * Format: int64
             * @description A finished upload, in place of `file`.
             */
            upload?: number;
            /**
             * @description Only say what would happen.
             * @default false
             */
            preview?: boolean;
            /** @description A meaning for each header; blank leaves it out. */
            columns?: unknown;
            /** @description A catalog code for each type's text. */
            types?: unknown;
            /** @description Of a CSV file that does not name it, such as cp1250. */
            encoding?: string;
            /** @description Where the file and the record have both changed a value, take the file's. */
            file_wins?: boolean;
            /** @description These are past inspections: they count at once, and are locked as imported. For engineers and owners. */
            closed?: boolean;
            /** @description Whether an IFC file's plain proxies are damage. By default they are if it holds nothing else, and they are named like damage or lie on the structure's model. */
            proxies?: boolean | null;
            /**
             * Format: int64
             * @description By default, by each row's date.
             */
            inspection?: number | null;
        };
        /** @description The body of a route that is marked with `takes_upload`. */
        NewInboxFileRequest: {
            /** Format: binary */
            file?: string;
            /**
             * Format: int64
             * @description A finished upload, in place of `file`.
             */
            upload?: number;
            /** Format: int64 */
            inspection: number;
        };
        NewInspectionRequest: {
            /** @example 2026-06-30 */
            date: string;
            /** @description A catalog code. */
            type?: string | null;
            /** Format: int64 */
            campaign?: number | null;
            team?: string;
            equipment?: string;
            weather?: string;
            /** Format: int64 */
            structure: number;
        };
        NewInventoryRequest: {
            /** Format: binary */
            file: string;
            /**
             * @description Only say what would happen.
             * @default false
             */
            preview?: boolean;
            /** @description A meaning for each header; blank leaves it out. */
            columns?: unknown;
            /** @description Of a table's coordinates, such as EPSG:25832. */
            crs?: string;
            /** @description A date or a year, for ratings that have none. */
            date?: string;
            scale?: components["schemas"]["ScaleEnum"] | components["schemas"]["BlankEnum"];
            /** @description Of a CSV file that does not name it, such as cp1250. */
            encoding?: string;
            /** @description Leave out faulty rows. */
            skip_problems?: boolean;
            /** @description Rows of one id are one history, also where name, year built or position differ. */
            fold_rows?: boolean;
            /** @description Replace the values that people have entered, too. */
            file_wins?: boolean;
            /**
             * Format: int64
             * @description By default your only one.
             */
            organisation?: number | null;
        };
        NewInvitationRequest: {
            /** Format: int64 */
            organisation: number;
            role: components["schemas"]["Role"];
            /**
             * Format: int64
             * @description Limits the role to one structure.
             */
            structure?: number | null;
            /** @default  */
            note?: string;
        };
        NewItemRequest: {
            /** Format: int64 */
            review: number;
            /** Format: int64 */
            finding?: number;
            /** Format: int64 */
            group?: number;
            /**
             * Format: int64
             * @description A saved view.
             */
            view?: number;
        };
        NewListedElementRequest: {
            name: string;
            kind: components["schemas"]["ElementKindEnum"];
            /** @description One of the list's `sections`. By default the whole structure. */
            section?: string;
            side?: components["schemas"]["SideEnum"] | components["schemas"]["BlankEnum"];
        };
        NewMeasureRequest: {
            /** Format: int64 */
            inspection: number;
            description: string;
            urgency: components["schemas"]["UrgencyEnum"];
            /** Format: double */
            quantity?: number | null;
            unit?: string;
            /**
             * Format: decimal
             * @description Of the whole measure.
             */
            cost?: string | null;
            currency?: string;
            findings?: number[];
        };
        /** @description The body of a route that is marked with `takes_upload`. */
        NewModelRequest: {
            /** Format: binary */
            file?: string;
            /**
             * Format: int64
             * @description A finished upload, in place of `file`.
             */
            upload?: number;
            /**
             * Format: int64
             * @description The model of which this is a new revision.
             */
            replaces?: number;
            /**
             * @description It revises no model. With neither field, that is worked out.
             * @default false
             */
            separate?: boolean;
        };
        NewObjectionRequest: {
            text: string;
            /**
             * Format: int64
             * @description Which of the item's decisions, from 1. By default, the last.
             */
            decision?: number;
        };
        NewObservationRequest: {
            /** @description A catalog code. */
            type?: string;
            description?: string;
            /** @description A GlobalId. */
            element?: string | null;
            position?: components["schemas"]["Vector"] | null;
            /** @description Where the surface faces. */
            normal?: components["schemas"]["Vector"] | null;
            /** @description The place in words. */
            part?: string;
            outcome?: components["schemas"]["OutcomeEnum"];
            /**
             * Format: int64
             * @description With the outcome `merged`.
             */
            merged_into?: number | null;
            /** Format: int64 */
            part_of?: number | null;
            causes?: number[];
            measurements?: components["schemas"]["MeasurementRequest"][];
            /** @description What `schemes/` lists for the scheme. */
            severity?: {
                [key: string]: unknown;
            };
            /** @description All its marks. They merge by drawing. */
            on_drawings?: components["schemas"]["DrawingMarkRequest"][];
            /** Format: int64 */
            inspection: number;
        };
        NewQuestionRequest: {
            /** Format: int64 */
            inspection: number;
            text: string;
            /** @description `structure`, `element:GLOBALID`, `group:ID`, `finding:ID` or `part:NAME`. */
            subject: string;
        };
        NewRatingRequest: {
            level: components["schemas"]["LevelEnum"];
            /**
             * Format: double
             * @description On the scale of the inspection's scheme.
             */
            value: number;
            /**
             * @description Needed to depart from the proposal.
             * @default
             */
            reason?: string;
            /** Format: int64 */
            group?: number | null;
            element?: string | null;
            /**
             * Format: int64
             * @description Of the rating that you saw; 0 if you saw none.
             */
            revision?: number;
        };
        NewRequirementRequest: {
            required: boolean;
        };
        NewResumableRequest: {
            /**
             * @description Decides the limit.
             *
             *     * `model` - Model
             *     * `import` - Import
             *     * `photo` - Photo
             *     * `video` - Video
             *     * `document` - Document
             *     * `mesh` - Mesh
             *     * `scan` - Scan
             *     * `drawing` - Drawing
             */
            purpose: components["schemas"]["PurposeEnum"];
            /** @description The file's name, without a folder. */
            name: string;
            /** @description Bytes. */
            size: number;
            /** @description Sent again, it answers 200 with the upload that it began. */
            client_key?: string;
        };
        NewRuleSetRequest: {
            /** Format: binary */
            file: string;
            /**
             * Format: int64
             * @description By default your only one.
             */
            organisation?: number;
        };
        NewSegmentRequest: {
            /** Format: int64 */
            structure: number;
            name: string;
            /** @description A GlobalId. */
            element?: string | null;
        };
        NewSheetRequest: {
            /**
             * @description Where you both changed one value: answer 409, or whose value counts.
             *
             *     * `refuse` - refuse
             *     * `mine` - mine
             *     * `theirs` - theirs
             * @default refuse
             */
            on_conflict?: components["schemas"]["OnConflictEnum"];
            name: string;
            /** @description See `schemes/`. */
            rows: {
                [key: string]: unknown;
            }[];
            /**
             * Format: int64
             * @description Of the sheet that you saw; 0 if you saw none.
             */
            revision?: number;
            /** @description Each row's position in the revision that you saw, from 0, or null if you added it. Without this, rows are recognised by their cells. */
            origins?: (number | null)[];
        };
        NewStructureRequest: {
            name: string;
            scheme?: components["schemas"]["SchemeEnum"];
            inventory_id?: string;
            road?: string;
            chainage?: string;
            location?: string;
            /** Format: double */
            latitude?: number | null;
            /** Format: double */
            longitude?: number | null;
            /** @description Metres. */
            spans?: number[];
            /**
             * @description Lists the structure's elements, which then follow its `spans`.
             *
             *     * `slab` - slab
             *     * `girder` - girder
             *     * `frame` - frame
             *     * `box_girder` - box_girder
             *     * `arch` - arch
             *     * `truss` - truss
             *     * `culvert` - culvert
             *     * `retaining_wall` - retaining_wall
             */
            template?: components["schemas"]["TemplateEnum"] | components["schemas"]["BlankEnum"];
            /** @description Side by side, for the template `girder`. By default a left and a right one. */
            girders?: number;
            material?: string;
            year_built?: number | null;
            owner?: string;
            /** @description Such as “Box girder”. */
            structural_type?: string;
            /** Format: double */
            length_m?: number | null;
            /** Format: double */
            width_m?: number | null;
            load_class?: string;
            /** @description The river, road or railway below it. */
            crosses?: string;
            /** Format: double */
            deck_area_m2?: number | null;
            /**
             * Format: double
             * @description A weight in planning. By default 1.
             */
            importance?: number;
            /** @description Between main inspections. By default the catalog's. */
            interval_months?: number | null;
            /** @description The FHWA's, for a structure in the United States. */
            state_code?: string;
            custom_fields?: components["schemas"]["CustomFieldRequest"][];
            /**
             * Format: int64
             * @description By default your only one.
             */
            organisation?: number | null;
        };
        NewTilesRequest: {
            /**
             * @description With {z}, {x} and {y}. Blank for none.
             * @default
             */
            tile_url?: string;
            /** @default  */
            tile_credit?: string;
        };
        NewViewRequest: {
            /** Format: int64 */
            structure: number;
            name: string;
            state: components["schemas"]["ViewStateRequest"];
        };
        NewVoteRequest: {
            /**
             * Format: double
             * @description On the scheme's scale.
             */
            value?: number;
            /** @description In place of `value`, for a finding that the scheme rates so. */
            severity?: {
                [key: string]: unknown;
            };
            /**
             * @description Revealed with the vote.
             * @default
             */
            note?: string;
            /**
             * Format: int64
             * @description The round that you mean. If another is open: 409.
             */
            ballot?: number;
        };
        NewZoneRequest: {
            /** Format: int64 */
            inspection: number;
            kind: components["schemas"]["ZoneKind"];
            name: string;
            /** @description A GlobalId. */
            element?: string;
            centre: components["schemas"]["Vector"];
            /** @description Along, across and up. */
            size_m: components["schemas"]["Vector"];
            /** Format: double */
            turn_deg?: number;
        };
        NoJob: {
            /**
             * Format: int64
             * @description Always null.
             */
            job: number | null;
        };
        /** @enum {unknown|null} */
        NoResult: null;
        Node: {
            parent: number | null;
            count: number;
            box: components["schemas"]["Bounds"];
        };
        NotUnderstood: {
            subject: string;
            message: string;
        };
        /** @enum {unknown} */
        NullEnum: null;
        Objection: {
            by: components["schemas"]["Named"];
            text: string;
        };
        OfElementRequest: {
            /** @description A GlobalId. */
            element: string;
        };
        OfInspectionRequest: {
            /** Format: int64 */
            inspection: number;
        };
        /**
         * @description * `refuse` - refuse
         *     * `mine` - mine
         *     * `theirs` - theirs
         * @enum {string}
         */
        OnConflictEnum: "refuse" | "mine" | "theirs";
        OpenDamage: {
            /** @description The latest, which may be a draft. */
            inspection: components["schemas"]["BriefInspection"];
            count: number;
            /** @description The worst first. */
            by_rating: components["schemas"]["RatingCount"][];
            /** @description At most 20. `findings/` has all. */
            worst: components["schemas"]["OpenFinding"][];
        };
        OpenFinding: {
            id: number;
            number: number;
            type: string;
            type_name: string;
            description: string;
            part: string;
            place: string;
            element_name: string | null;
            /**
             * Format: double
             * @description Its damage group's, else its own.
             */
            rating: number | null;
            /** @description Of its latest photo. */
            readonly thumbnail_url: string | null;
        };
        Organisation: {
            readonly id: number;
            name: string;
        };
        /**
         * @description * `new` - New
         *     * `seen` - Seen again
         *     * `unchanged` - Unchanged
         *     * `worse` - Worse
         *     * `not_revisited` - Not revisited
         *     * `repaired` - Repaired
         *     * `not_found` - No longer found
         *     * `merged` - Merged
         * @enum {string}
         */
        OutcomeEnum: "new" | "seen" | "unchanged" | "worse" | "not_revisited" | "repaired" | "not_found" | "merged";
        Overview: {
            structures: number;
            unrated: number;
            faulty_positions: number;
            /** @description Structures with an inspection to approve. */
            submitted: number;
            due: components["schemas"]["DueCount"][];
            /** @description Structures with any type due in twelve months. */
            all_due: number;
            /** @description Structures with any type overdue. */
            all_overdue: number;
            scales: components["schemas"]["ScaleOverview"][];
        };
        OwnRules: {
            text: string;
            revision: number;
            changed_by: components["schemas"]["Person"] | null;
            /** Format: date-time */
            changed_at: string | null;
            built_in: string;
            /** @description What a condition can speak of. */
            terms: components["schemas"]["Term"][];
        };
        OwnRulesChangeRequest: {
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision: number;
            /** @default bridge */
            rules?: components["schemas"]["RuleSetName"];
            text: string;
        };
        PaginatedActionItemList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["ActionItem"][];
        };
        PaginatedAdviceList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Advice"][];
        };
        PaginatedAttachmentList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Attachment"][];
        };
        PaginatedBinItemList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["BinItem"][];
        };
        PaginatedCampaignList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Campaign"][];
        };
        PaginatedCandidateList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Candidate"][];
        };
        PaginatedCatalogEntryList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["CatalogEntry"][];
        };
        PaginatedCheckList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Check"][];
        };
        PaginatedChecklistEntryList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["ChecklistEntry"][];
        };
        PaginatedClosableList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Closable"][];
        };
        PaginatedCommentList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Comment"][];
        };
        PaginatedConditionList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Condition"][];
        };
        PaginatedCurrentAnalysisList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["CurrentAnalysis"][];
        };
        PaginatedCurrentZoneList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["CurrentZone"][];
        };
        PaginatedDocumentList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Document"][];
        };
        PaginatedDrawingList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Drawing"][];
        };
        PaginatedDrawingUploadList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["DrawingUpload"][];
        };
        PaginatedElementList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Element"][];
        };
        PaginatedElementRoleList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["ElementRole"][];
        };
        PaginatedErasableList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Erasable"][];
        };
        PaginatedEventList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Event"][];
        };
        PaginatedFindingList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Finding"][];
        };
        PaginatedGrantList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Grant"][];
        };
        PaginatedGroupList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Group"][];
        };
        PaginatedGuestLinkList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["GuestLink"][];
        };
        PaginatedHistoryImportList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["HistoryImport"][];
        };
        PaginatedHistoryLineList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["HistoryLine"][];
        };
        PaginatedInboxFileList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["InboxFile"][];
        };
        PaginatedInspectionList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Inspection"][];
        };
        PaginatedInventoryImportList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["InventoryImport"][];
        };
        PaginatedInvitationList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Invitation"][];
        };
        PaginatedItemList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Item"][];
        };
        PaginatedMailList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Mail"][];
        };
        PaginatedMeasureList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Measure"][];
        };
        PaginatedMisplacedList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Misplaced"][];
        };
        PaginatedModelList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Model"][];
        };
        PaginatedOrganisationList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Organisation"][];
        };
        PaginatedPersonList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Person"][];
        };
        PaginatedPhotoDuplicatesList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["PhotoDuplicates"][];
        };
        PaginatedProposalList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Proposal"][];
        };
        PaginatedQuestionList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Question"][];
        };
        PaginatedRatingList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Rating"][];
        };
        PaginatedRepairList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Repair"][];
        };
        PaginatedResumableList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Resumable"][];
        };
        PaginatedReviewList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Review"][];
        };
        PaginatedRuleSetList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["RuleSet"][];
        };
        PaginatedScanList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Scan"][];
        };
        PaginatedSealList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Seal"][];
        };
        PaginatedSegmentList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Segment"][];
        };
        PaginatedStandingAdoptionList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["StandingAdoption"][];
        };
        PaginatedStockedList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Stocked"][];
        };
        PaginatedStructureList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Structure"][];
        };
        PaginatedTaskList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Task"][];
        };
        PaginatedTimelineList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Timeline"][];
        };
        PaginatedTokenList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Token"][];
        };
        PaginatedUnitCostList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["UnitCost"][];
        };
        PaginatedViewList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["View"][];
        };
        PaginatedWorkList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["Work"][];
        };
        PaginatedWorkStepList: {
            /** @example 123 */
            count: number;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=4
             */
            next?: string | null;
            /**
             * Format: uri
             * @example http://api.example.org/accounts/?page=2
             */
            previous?: string | null;
            results: components["schemas"]["WorkStep"][];
        };
        /** @enum {string} */
        Particular: "owner" | "structural_type" | "length_m" | "width_m" | "load_class" | "crosses";
        PastRating: {
            readonly id: number;
            structure: number;
            /** Format: date */
            date: string;
            year_only: boolean;
            month_only: boolean;
            scale: string;
            /** Format: double */
            value: number;
            /** Format: int64 */
            grade: number | null;
            inspection: number | null;
            /** @description Its inspection is imported, and not approved. */
            closed: boolean;
            readonly scale_name: string;
            readonly text: string;
            /** @description Of its band. */
            readonly label: string;
            readonly colour: number;
            /** @description An imported file. */
            source: string | null;
            details: components["schemas"]["ConditionDetails"];
            readonly origin: components["schemas"]["RatingOrigin"];
            /**
             * Format: double
             * @description Its place on its scale, from 0 (best) to 1. Null if it could not be inspected.
             */
            readonly share: number | null;
        };
        PatchedActionItemChangeRequest: {
            /**
             * @description Where you both changed one value: answer 409, or whose value counts.
             *
             *     * `refuse` - refuse
             *     * `mine` - mine
             *     * `theirs` - theirs
             * @default refuse
             */
            on_conflict?: components["schemas"]["OnConflictEnum"];
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision?: number;
            text?: string;
            /** Format: int64 */
            person?: number;
            /** Format: date */
            due?: string;
            done?: boolean;
        };
        PatchedAttachmentChangeRequest: {
            caption?: string;
            /**
             * Format: date
             * @description By default, the day that a photo was taken.
             */
            date?: string | null;
            /** @description Fields as you read them. If one has changed since: 409. */
            seen?: {
                [key: string]: unknown;
            };
        };
        PatchedCampaignChangeRequest: {
            name?: string;
            /** Format: date */
            starts?: string | null;
            /** Format: date */
            ends?: string | null;
        };
        PatchedCommentChangeRequest: {
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision?: number;
            text?: string;
            /** @description Of `inspections/{id}/people/`. */
            mentions?: number[];
        };
        PatchedDrawingChangeRequest: {
            name?: string;
            rotation?: components["schemas"]["RotationEnum"];
            /** @description `[u0, v0, u1, v1]` */
            crop?: [
                number,
                number,
                number,
                number
            ] | null;
            scale?: components["schemas"]["DrawingScaleRequest"] | null;
            /** @description Fields as you read them. If one has changed since: 409. */
            seen?: {
                [key: string]: unknown;
            };
        };
        PatchedDriveChangeRequest: {
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision?: number;
            /** Format: double */
            driven_m?: number;
            /** @description The key of one of `axes`. */
            axis?: string;
            /** @description The axis as [x, y, z] in metres. An empty list removes it. */
            points?: components["schemas"]["Vector"][];
            /** @description From the axis's end. */
            reverse?: boolean;
            /**
             * Format: double
             * @description Of the tunnel's centre, over the axis.
             */
            above_m?: number;
        };
        PatchedEntryChangeRequest: {
            code?: string;
            name?: string;
            selection?: components["schemas"]["SelectionEnum"];
            /** @description A code. */
            parent?: string | null;
            retired?: boolean;
            measurements?: components["schemas"]["MeasurementsEnum"] | components["schemas"]["BlankEnum"];
            /** @description The code of a finding type's usual process. */
            process?: string | null;
            /** @description It is a main inspection. */
            complete?: boolean;
            /** @description How often this type is due, in every scheme at once. */
            interval_months?: number | null;
            /** @description The same by the keys of schemes. Null for never. */
            intervals?: {
                [key: string]: number | null;
            };
        };
        PatchedFindingChangeRequest: {
            /** @description A catalog code. */
            type?: string;
            description?: string;
            /** @description A GlobalId. */
            element?: string | null;
            position?: components["schemas"]["Vector"] | null;
            /** @description Where the surface faces. */
            normal?: components["schemas"]["Vector"] | null;
            /** @description The place in words. */
            part?: string;
            outcome?: components["schemas"]["OutcomeEnum"];
            /**
             * Format: int64
             * @description With the outcome `merged`.
             */
            merged_into?: number | null;
            /** Format: int64 */
            part_of?: number | null;
            causes?: number[];
            measurements?: components["schemas"]["MeasurementRequest"][];
            /** @description What `schemes/` lists for the scheme. */
            severity?: {
                [key: string]: unknown;
            };
            /** @description All its marks. They merge by drawing. */
            on_drawings?: components["schemas"]["DrawingMarkRequest"][];
            /**
             * Format: int64
             * @description By default the finding's latest.
             */
            inspection?: number;
            /**
             * @description Where you both changed one value: answer 409, or whose value counts.
             *
             *     * `refuse` - refuse
             *     * `mine` - mine
             *     * `theirs` - theirs
             * @default refuse
             */
            on_conflict?: components["schemas"]["OnConflictEnum"];
            /** @description A condition class, where the scheme rates damage groups. It rates the finding's group, or forms one of this finding alone. Null withdraws it. */
            rating?: number | null;
            /** @description The class as you saw it. A change since then is a conflict. */
            seen_rating?: components["schemas"]["SeenRatingRequest"];
            /**
             * Format: int64
             * @description The revision that you saw. Changes since then are merged by value.
             */
            revision?: number;
            /** @description The fields as you saw them, if no revision has them so. */
            base?: components["schemas"]["DetailsRequest"];
            /** @description A random text. Sent again, the change is not made again. */
            client_key?: string;
            /** @description The keys of your earlier changes that `base` includes and `revision` does not. */
            follows?: string[];
            /** @description The key of a change of yours to take back. The other fields are ignored. */
            undoes?: string;
            /** @description Keys of `carried_from` whose values you have found again as they are. */
            confirmed?: string[];
        };
        PatchedGroupChangeRequest: {
            /**
             * @description Where you both changed one value: answer 409, or whose value counts.
             *
             *     * `refuse` - refuse
             *     * `mine` - mine
             *     * `theirs` - theirs
             * @default refuse
             */
            on_conflict?: components["schemas"]["OnConflictEnum"];
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision?: number;
            name?: string;
            /** Format: int64 */
            segment?: number | null;
            /** @description A catalog code. */
            process?: string | null;
            /**
             * Format: double
             * @description How much the process has affected.
             */
            impact?: number | null;
            impact_unit?: string;
            findings?: number[];
        };
        PatchedInventoryChangeRequest: {
            name?: string;
            scheme?: components["schemas"]["SchemeEnum"];
            inventory_id?: string;
            road?: string;
            chainage?: string;
            location?: string;
            /** Format: double */
            latitude?: number | null;
            /** Format: double */
            longitude?: number | null;
            /** @description Metres. */
            spans?: number[];
            /**
             * @description Lists the structure's elements, which then follow its `spans`.
             *
             *     * `slab` - slab
             *     * `girder` - girder
             *     * `frame` - frame
             *     * `box_girder` - box_girder
             *     * `arch` - arch
             *     * `truss` - truss
             *     * `culvert` - culvert
             *     * `retaining_wall` - retaining_wall
             */
            template?: components["schemas"]["TemplateEnum"] | components["schemas"]["BlankEnum"];
            /** @description Side by side, for the template `girder`. By default a left and a right one. */
            girders?: number;
            material?: string;
            year_built?: number | null;
            owner?: string;
            /** @description Such as “Box girder”. */
            structural_type?: string;
            /** Format: double */
            length_m?: number | null;
            /** Format: double */
            width_m?: number | null;
            load_class?: string;
            /** @description The river, road or railway below it. */
            crosses?: string;
            /** Format: double */
            deck_area_m2?: number | null;
            /**
             * Format: double
             * @description A weight in planning. By default 1.
             */
            importance?: number;
            /** @description Between main inspections. By default the catalog's. */
            interval_months?: number | null;
            /** @description The FHWA's, for a structure in the United States. */
            state_code?: string;
            custom_fields?: components["schemas"]["CustomFieldRequest"][];
            /** @description Fields as you read them. If one has changed since: 409. */
            seen?: {
                [key: string]: unknown;
            };
        };
        PatchedLayersChangeRequest: {
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision?: number;
            scale?: components["schemas"]["KnownLengthRequest"] | null;
            marks?: components["schemas"]["MarkRequest"][];
            placement?: components["schemas"]["PlacementRequest"] | null;
        };
        PatchedListedElementChangeRequest: {
            name?: string;
            kind?: components["schemas"]["ElementKindEnum"];
            /** @description One of the list's `sections`. By default the whole structure. */
            section?: string;
            side?: components["schemas"]["SideEnum"] | components["schemas"]["BlankEnum"];
            /** @description Fields as you read them. If one has changed since: 409. */
            seen?: {
                [key: string]: unknown;
            };
            /** @description It keeps its history. */
            removed?: boolean;
            /**
             * Format: int64
             * @description The element that it is to follow, or 0 for the start.
             */
            after?: number;
        };
        PatchedMeasureChangeRequest: {
            /**
             * @description Where you both changed one value: answer 409, or whose value counts.
             *
             *     * `refuse` - refuse
             *     * `mine` - mine
             *     * `theirs` - theirs
             * @default refuse
             */
            on_conflict?: components["schemas"]["OnConflictEnum"];
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision?: number;
            description?: string;
            urgency?: components["schemas"]["UrgencyEnum"];
            /** Format: double */
            quantity?: number | null;
            unit?: string;
            /**
             * Format: decimal
             * @description Of the whole measure.
             */
            cost?: string | null;
            currency?: string;
            findings?: number[];
        };
        PatchedSegmentNameRequest: {
            name?: string;
        };
        PatchedTokenNameRequest: {
            /** @description What uses the token. */
            name?: string;
        };
        PatchedVisitChangeRequest: {
            /** @example 2026-06-30 */
            date?: string;
            /** @description A catalog code. */
            type?: string | null;
            /** Format: int64 */
            campaign?: number | null;
            team?: string;
            equipment?: string;
            weather?: string;
            /** @description Fields as you read them. If one has changed since: 409. */
            seen?: {
                [key: string]: unknown;
            };
        };
        PatchedWorkChangeRequest: {
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision?: number;
            status?: components["schemas"]["WorkStatus"];
            year?: number | null;
            /** @description Work of one kind shares its unit cost. */
            kind?: string;
            /**
             * Format: double
             * @description Once it is done, the real one.
             */
            quantity?: number | null;
            unit?: string;
            currency?: string;
            /**
             * Format: decimal
             * @description Goes before the inspection's.
             */
            estimate?: string | null;
            /** Format: date */
            done_on?: string | null;
            /**
             * Format: decimal
             * @description What was paid in all.
             */
            cost?: string | null;
            note?: string;
        };
        PatchedZoneChangeRequest: {
            /**
             * @description Where you both changed one value: answer 409, or whose value counts.
             *
             *     * `refuse` - refuse
             *     * `mine` - mine
             *     * `theirs` - theirs
             * @default refuse
             */
            on_conflict?: components["schemas"]["OnConflictEnum"];
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision?: number;
            kind?: components["schemas"]["ZoneKind"];
            name?: string;
            /** @description A GlobalId. */
            element?: string;
            centre?: components["schemas"]["Vector"];
            size_m?: components["schemas"]["Vector"];
            /** Format: double */
            turn_deg?: number;
            /** @description Its box lies right on the model as that now is. */
            confirmed?: boolean;
        };
        Person: {
            id: number;
            name: string;
        };
        /** @description What lies over a photo. */
        Photo: {
            readonly id: number;
            /** @description A finding's is no document. */
            kind: components["schemas"]["MediaKind"];
            file_name: string;
            checksum: string;
            /** Format: int64 */
            size: number;
            media_type: string;
            /** Format: int64 */
            width: number;
            /** Format: int64 */
            height: number;
            /** Format: double */
            duration_s: number | null;
            capture: components["schemas"]["Capture"];
            readonly original_url: string;
            readonly preview_url: string;
            readonly thumbnail_url: string;
            finding: number;
            marks: components["schemas"]["Mark"][];
            scale: components["schemas"]["KnownLength"] | null;
            readonly placement: components["schemas"]["Placement"] | null;
            /** Format: int64 */
            revision: number;
        };
        PhotoDuplicates: {
            photo: number;
            duplicates: components["schemas"]["Duplicate"][];
        };
        PhotoEvent: {
            kind: components["schemas"]["PhotoEventKindEnum"];
            data: components["schemas"]["Photo"];
            before: components["schemas"]["Photo"] | null;
        };
        /** @enum {string} */
        PhotoEventKindEnum: "photo.added" | "photo.updated" | "photo.removed" | "photo.restored";
        PhotoLineRequest: {
            points: [
                number,
                number
            ][];
        };
        PhotoLook: {
            /** Format: int64 */
            finding: number;
            /** Format: int64 */
            photo: number;
            zoom: components["schemas"]["Zoom"] | null;
            compared: components["schemas"]["Comparison"] | null;
            /** @default true */
            marks: boolean;
            /** @default false */
            rectified: boolean;
        };
        PhotoLookRequest: {
            /** Format: int64 */
            finding: number;
            /** Format: int64 */
            photo: number;
            zoom?: components["schemas"]["ZoomRequest"] | null;
            compared?: components["schemas"]["ComparisonRequest"] | null;
            /** @default true */
            marks?: boolean;
            /** @default false */
            rectified?: boolean;
        };
        PhotoMessage: {
            type: components["schemas"]["PhotoType"];
            open: components["schemas"]["PhotoLook"] | null;
        };
        PhotoRows: {
            rows: components["schemas"]["Photo"][];
        };
        /** @enum {string} */
        PhotoType: "photo";
        PhotosEvent: {
            kind: components["schemas"]["PhotosEventKindEnum"];
            data: components["schemas"]["PhotoRows"];
            before: components["schemas"]["PhotoRows"] | null;
        };
        /** @enum {string} */
        PhotosEventKindEnum: "photos.added" | "photos.removed";
        /**
         * @description * `wall` - wall
         *     * `columns` - columns
         * @enum {string}
         */
        PiersEnum: "wall" | "columns";
        PingMessage: {
            type: components["schemas"]["PingType"];
        };
        /** @enum {string} */
        PingType: "ping";
        /** @description A drawing as it was when an inspection was sealed or minutes were taken. */
        PinnedDrawing: {
            id: number;
            /** @description Of its file. */
            checksum: string;
            page: number;
            width: number;
            height: number;
            /** @description How the page is drawn from the file. */
            recipe: {
                [key: string]: boolean | (number | string) | number[];
            };
            file_name: string;
            name: string;
            rotation: components["schemas"]["RotationEnum"];
            /** @description `[u0, v0, u1, v1]` */
            crop: [
                number,
                number,
                number,
                number
            ] | null;
            scale: components["schemas"]["DrawingScale"] | null;
            /** Format: double */
            metres_per_pixel: number | null;
            revision: number;
            current: boolean;
        };
        PlaceRequest: {
            /**
             * Format: int64
             * @description Another item. Null is the end.
             */
            before?: number | null;
        };
        Placement: {
            pairs: components["schemas"]["PointPair"][];
            readonly surface: components["schemas"]["Surface"];
            /**
             * Format: double
             * @description By how much the pairs miss. Four on a flat face never do.
             */
            readonly error_px: number | null;
            /**
             * Format: double
             * @description The focal length that was used. A flat face needs none.
             */
            readonly focal_px: number | null;
            readonly size_m: [
                number,
                number
            ];
            readonly size_px: [
                number,
                number
            ];
            readonly notes: string[];
            readonly decal_url: string;
            readonly rectified_url: string;
        };
        PlacementRequest: {
            pairs: components["schemas"]["PointPairRequest"][];
        };
        PlainJob: {
            kind: components["schemas"]["PlainJobKindEnum"];
            result: components["schemas"]["NoResult"];
        };
        /** @enum {string} */
        PlainJobKindEnum: "analysis" | "convert_model" | "roles" | "scan";
        Plan: {
            organisation: number;
            scale: string;
            currency: string;
            years: (number | null)[];
            /** @description Send it to adopt this plan. */
            key: string;
            assumptions: components["schemas"]["Assumed"];
            assumed_classes: (number | null)[];
            /** @description Null if the history is too short. */
            backtest: components["schemas"]["Backtest"] | null;
            chosen: components["schemas"]["Scenario"];
            scenarios: components["schemas"]["Scenario"][];
            lines: components["schemas"]["PlanLine"][];
        };
        PlanLine: {
            measure: components["schemas"]["Work"];
            urgent: boolean;
            /** @description Null if it is left out. */
            year: number | null;
            /** @description no_cost, too_dear, no_room, no_gain or other_year. */
            reason: string | null;
            /**
             * Format: double
             * @description Classes times years, weighted by importance.
             */
            gain: number;
        };
        PointPair: {
            pixel: [
                number,
                number
            ];
            /** @description A GlobalId. */
            element: string;
            position: components["schemas"]["Vector"];
            /** @description Towards the side that is seen. */
            normal: components["schemas"]["Vector"] | null;
        };
        PointPairRequest: {
            pixel: [
                number,
                number
            ];
            /** @description A GlobalId. */
            element: string;
            position: components["schemas"]["Vector"];
            /** @description Towards the side that is seen. */
            normal?: components["schemas"]["Vector"] | null;
        };
        PointerMessage: {
            type: components["schemas"]["PointerType"];
            point?: components["schemas"]["Vector"] | null;
            drawing?: components["schemas"]["DrawingPointer"] | null;
        };
        /** @enum {string} */
        PointerType: "pointer";
        PointersMessage: {
            type: components["schemas"]["PointersType"];
            pointers: components["schemas"]["MemberPointer"][];
            on_drawings?: components["schemas"]["MemberOnDrawing"][];
        };
        /** @enum {string} */
        PointersType: "pointers";
        Points: {
            /** Format: double */
            safety: number;
            /** Format: double */
            serviceability: number;
        };
        PongMessage: {
            type: components["schemas"]["PongType"];
            /** @description The last event that was sent. */
            seq: number;
        };
        /** @enum {string} */
        PongType: "pong";
        Pose: {
            position: components["schemas"]["Vector"];
            target: components["schemas"]["Vector"];
            /**
             * Format: double
             * @description Top to bottom, in degrees.
             */
            fov?: number;
        };
        PoseRequest: {
            position: components["schemas"]["Vector"];
            target: components["schemas"]["Vector"];
            /**
             * Format: double
             * @description Top to bottom, in degrees.
             */
            fov?: number;
        };
        PreparedDrawings: {
            /** @description One for each page. */
            drawings: number[];
            /** @description Those that the structure did not have. */
            added: number[];
        };
        PresenceMessage: {
            type: components["schemas"]["PresenceType"];
            people: components["schemas"]["Member"][];
            editing: components["schemas"]["Editor"][];
        };
        /** @enum {string} */
        PresenceType: "presence";
        /**
         * @description * `simple` - simple
         *     * `cantilever` - cantilever
         *     * `cantilever_end` - cantilever_end
         *     * `fixed` - fixed
         *     * `resting` - resting
         *     * `faces` - faces
         * @enum {string}
         */
        PresetEnum: "simple" | "cantilever" | "cantilever_end" | "fixed" | "resting" | "faces";
        Probabilities: {
            /** @description That a zone is weakened, for each severity from 1 to 5. */
            weakened: [
                number,
                number,
                number,
                number,
                number
            ];
            /** @description That unrated damage has each severity. */
            unrated: [
                number,
                number,
                number,
                number,
                number
            ];
            safety: components["schemas"]["Links"];
            serviceability: components["schemas"]["Links"];
        };
        ProbabilitiesRequest: {
            /** @description That a zone is weakened, for each severity from 1 to 5. */
            weakened: [
                number,
                number,
                number,
                number,
                number
            ];
            /** @description That unrated damage has each severity. */
            unrated: [
                number,
                number,
                number,
                number,
                number
            ];
            safety: components["schemas"]["LinksRequest"];
            serviceability: components["schemas"]["LinksRequest"];
        };
        Problem: {
            /** @default simple */
            preset: components["schemas"]["PresetEnum"];
            /** @description For the preset `faces`. */
            supports: components["schemas"]["Support"][];
            /** @default true */
            self_weight: boolean;
            loads: components["schemas"]["Load"][];
            material: components["schemas"]["Material"];
            /** @default normal */
            fineness: components["schemas"]["FinenessEnum"];
            /**
             * @description It spans the shorter way.
             * @default false
             */
            crosswise: boolean;
        };
        ProblemRequest: {
            /** @default simple */
            preset?: components["schemas"]["PresetEnum"];
            /** @description For the preset `faces`. */
            supports?: components["schemas"]["SupportRequest"][];
            /** @default true */
            self_weight?: boolean;
            loads?: components["schemas"]["LoadRequest"][];
            material: components["schemas"]["MaterialRequest"];
            /** @default normal */
            fineness?: components["schemas"]["FinenessEnum"];
            /**
             * @description It spans the shorter way.
             * @default false
             */
            crosswise?: boolean;
        };
        Proposal: {
            findings: number[];
            /**
             * Format: int64
             * @description The group that they would join, else a new one.
             */
            group: number | null;
            process: string | null;
            process_name: string | null;
        };
        ProposedZones: {
            /** @description How many were proposed. */
            zones: number;
        };
        /**
         * @description * `model` - Model
         *     * `import` - Import
         *     * `photo` - Photo
         *     * `video` - Video
         *     * `document` - Document
         *     * `mesh` - Mesh
         *     * `scan` - Scan
         *     * `drawing` - Drawing
         * @enum {string}
         */
        PurposeEnum: "model" | "import" | "photo" | "video" | "document" | "mesh" | "scan" | "drawing";
        Quantities: {
            /** Format: double */
            length_m: number | null;
            /** Format: double */
            area_m2: number | null;
            /**
             * Format: double
             * @description From 0 to 1.
             */
            surface_share: number | null;
            /** Format: double */
            depth_m: number | null;
            /** Format: double */
            volume_m3: number | null;
            section_loss: components["schemas"]["SectionLoss"] | null;
            /** Format: double */
            exposed_bars_m: number | null;
            /** @description Repairs and fallbacks. */
            notes: string[];
            /**
             * Format: double
             * @description 0 is level and 90 upright.
             */
            slope_deg: number | null;
            /**
             * Format: double
             * @description Clockwise from the Y axis.
             */
            bearing_deg: number | null;
        };
        Question: {
            readonly id: number;
            inspection: number;
            subject: string;
            label: string;
            text: string;
            asked_by: components["schemas"]["Person"];
            /** Format: date-time */
            readonly asked_at: string;
            answer: string;
            answered_by: components["schemas"]["Person"] | null;
        };
        QuestionEvent: {
            kind: components["schemas"]["QuestionEventKindEnum"];
            data: components["schemas"]["Question"];
            before: components["schemas"]["Question"] | null;
        };
        /** @enum {string} */
        QuestionEventKindEnum: "question.asked" | "question.answered";
        Queued: {
            /** Format: int64 */
            job: number;
        };
        Rating: {
            readonly id: number;
            inspection: number;
            level: components["schemas"]["LevelEnum"];
            group: number | null;
            group_number: number | null;
            element: string | null;
            element_name: string | null;
            /** Format: double */
            value: number;
            /** Format: double */
            proposed: number | null;
            reason: string;
            carried: boolean;
            /** Format: int64 */
            revision: number;
            rated_by: components["schemas"]["Person"];
            /** Format: date-time */
            rated_at: string;
        };
        RatingCount: {
            /** Format: double */
            rating: number | null;
            count: number;
        };
        RatingEvent: {
            kind: components["schemas"]["RatingEventKindEnum"];
            data: components["schemas"]["Rating"];
            before: components["schemas"]["Rating"] | null;
        };
        /** @enum {string} */
        RatingEventKindEnum: "rating.set" | "rating.removed" | "rating.restored";
        /** @enum {string} */
        RatingOrigin: "approved" | "history" | "inventory";
        RatingRows: {
            rows: components["schemas"]["Rating"][];
        };
        RatingScale: {
            name: string;
            /** Format: double */
            low: number;
            /** Format: double */
            high: number;
            digits: number;
            bands: components["schemas"]["Band"][];
        };
        RatingsEvent: {
            kind: components["schemas"]["RatingsEventKindEnum"];
            data: components["schemas"]["RatingRows"];
            before: components["schemas"]["RatingRows"] | null;
        };
        /** @enum {string} */
        RatingsEventKindEnum: "ratings.carried" | "ratings.imported" | "ratings.updated" | "ratings.removed";
        Reaction: {
            kind: components["schemas"]["ReactionKind"];
            position: components["schemas"]["Vector"];
            /** @description In the model's X, Y and Z. */
            force_kn: components["schemas"]["Vector"];
        };
        /** @enum {string} */
        ReactionKind: "fixed" | "pinned" | "sliding";
        ReadingChoicesRequest: {
            /**
             * @description Only say what would happen.
             * @default false
             */
            preview?: boolean;
            /** @description A meaning for each header; blank leaves it out. */
            columns?: unknown;
            /** @description A catalog code for each type's text. */
            types?: unknown;
            /** @description Of a CSV file that does not name it, such as cp1250. */
            encoding?: string;
            /** @description Where the file and the record have both changed a value, take the file's. */
            file_wins?: boolean;
        };
        ReasonRequest: {
            reason: string;
        };
        /** @description A measure that is done, with its findings that no approved inspection has revisited since. */
        RemovedRepair: {
            /** @description The measure's. */
            id: number;
            description: string;
            /**
             * Format: date
             * @description Null if it is no longer done.
             */
            done_on: string | null;
            findings: number[];
        };
        RemovedRepairEvent: {
            kind: components["schemas"]["RemovedRepairEventKindEnum"];
            data: components["schemas"]["RemovedRepair"];
            before: components["schemas"]["Repair"] | null;
        };
        /** @enum {string} */
        RemovedRepairEventKindEnum: "repair.removed";
        /** @description A measure that is done, with its findings that no approved inspection has revisited since. */
        Repair: {
            /** @description The measure's. */
            id: number;
            description: string;
            /** Format: date */
            done_on: string;
            findings: number[];
        };
        RepairEvent: {
            kind: components["schemas"]["RepairEventKindEnum"];
            data: components["schemas"]["Repair"];
            before: components["schemas"]["Repair"] | null;
        };
        /** @enum {string} */
        RepairEventKindEnum: "repair.updated";
        Requirement: {
            required: boolean;
            /** @description Who has no second factor. */
            members_without: components["schemas"]["Person"][];
        };
        ResolutionRequest: {
            /** @default true */
            resolved?: boolean;
        };
        Result: {
            /** Format: double */
            value: number | null;
            /** Format: double */
            proposed: number | null;
            outdated: boolean;
        };
        Resumable: {
            readonly id: number;
            purpose: components["schemas"]["PurposeEnum"];
            name: string;
            /** Format: int64 */
            size: number;
            /** @description How many bytes are stored. */
            offset: number;
            client_key: string;
            /** @description A route has taken the file. */
            used: boolean;
            /** Format: date-time */
            readonly expires_at: string;
        };
        Review: {
            readonly id: number;
            inspection: number;
            chair: components["schemas"]["Person"];
            presenter: components["schemas"]["Person"];
            /** @description Who asks for the lead. */
            asking: components["schemas"]["Named"][];
            agenda: number[];
            item: number | null;
            /** Format: date-time */
            readonly started_at: string;
            /** Format: date-time */
            closed_at: string | null;
        };
        ReviewEvent: {
            kind: components["schemas"]["ReviewEventKindEnum"];
            data: components["schemas"]["Review"];
            before: components["schemas"]["Review"] | null;
        };
        /** @enum {string} */
        ReviewEventKindEnum: "review.started" | "review.chair_taken" | "review.lead_asked" | "review.lead_taken" | "review.lead_handed_over" | "review.lead_passed" | "review.reordered" | "review.moved_on" | "review.closed";
        /** @description What was drawn of a finding. */
        RevisedDrawing: {
            shapes: components["schemas"]["Shape"][];
            quantities: components["schemas"]["Quantities"] | null;
            /** @description Blank unless they are from an earlier inspection. */
            drawn_on: string;
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision: number;
        };
        RevisedMesh: {
            /** Format: int64 */
            id: number;
            /** Format: int64 */
            job: number;
        };
        RevisedModel: {
            model: number;
            /** @description Of its conversion. */
            job: number;
        };
        /**
         * @description * `viewer` - Viewer
         *     * `inspector` - Inspector
         *     * `engineer` - Engineer
         *     * `owner` - Owner
         *     * `admin` - Admin
         * @enum {string}
         */
        Role: "viewer" | "inspector" | "engineer" | "owner" | "admin";
        /** @description Each is there only for the roles that it applies to. */
        RoleDetails: {
            bridge?: number;
            support?: number;
            spans?: number[];
            number?: number;
            /** @description `left` or `right`. */
            side?: string;
            /** Format: double */
            foot_m?: number;
            pile?: boolean;
            /** @description GlobalIds. */
            rests_on?: string[];
            /** @description A girder's fitted section, or the name of a boring machine's section. */
            section?: (components["schemas"]["GirderSection"] | string) | null;
            ring?: number;
            ring_index?: number;
            segment?: number;
            /** Format: double */
            clock_deg?: number;
            tagged_in?: string | null;
            class?: string | null;
        };
        RoleMembers: {
            key: string;
            name: string;
            /** @description GlobalIds. */
            elements: string[];
            /** @description Catalog codes. */
            likely_types: string[];
            /** @description What a finding on such an element has by default. */
            severity: {
                [key: string]: number | string;
            };
        };
        Roles: {
            /** @description Null until roles have been found. */
            rules: components["schemas"]["RulesName"] | null;
            /** @description Blank if the models decide. */
            chosen_rules: components["schemas"]["ChosenRulesName"];
            backwards: boolean;
            /** @description Labels by name. */
            rule_sets: {
                [key: string]: string;
            };
            /** @description The latest search. */
            job: components["schemas"]["Job"] | null;
            roles: components["schemas"]["RoleMembers"][];
            /** @description GlobalIds. */
            corrected: string[];
            summary: string[];
            landmarks: components["schemas"]["Landmark"][];
            notices: string[];
            /** @description As `dim enrich` gives it. */
            layout: components["schemas"]["Layout"];
            /** @description Those that have `enriched.ifc`. */
            models: number[];
            /** @description Of `enriched.ifc`. */
            forms: {
                [key: string]: string;
            };
        };
        /**
         * @description * `0` - 0
         *     * `90` - 90
         *     * `180` - 180
         *     * `270` - 270
         * @enum {integer}
         */
        RotationEnum: 0 | 90 | 180 | 270;
        Rows: {
            files?: number[];
            photos?: number[];
            documents?: number[];
            attachments?: number[];
        };
        RowsRequest: {
            files?: number[];
            photos?: number[];
            documents?: number[];
            attachments?: number[];
        };
        RuleSet: {
            readonly id: number;
            organisation: number;
            title: string;
            file_name: string;
            checksum: string;
            readonly url: string;
        };
        /**
         * @description * `tbm` - tbm
         *     * `bridge` - bridge
         * @enum {string}
         */
        RuleSetName: "tbm" | "bridge";
        /** @enum {string} */
        RulesName: "tbm" | "bridge";
        SamePointRequest: {
            /** @description On the earlier revision. */
            source: [
                number,
                number
            ];
            /** @description The same spot on this one. */
            target: [
                number,
                number
            ];
        };
        SampleQueued: {
            models: number[];
            jobs: number[];
        };
        SampleRequest: {
            /**
             * @description Also a curved axis through ground.
             * @default true
             */
            route?: boolean;
        };
        /**
         * @description * `kuba` - kuba
         *     * `de` - de
         *     * `nbi` - nbi
         *     * `us` - us
         *     * `rs` - rs
         * @enum {string}
         */
        ScaleEnum: "kuba" | "de" | "nbi" | "us" | "rs";
        ScaleOverview: {
            key: string;
            name: string;
            count: number;
            /** Format: double */
            area_m2: number;
            without_area: number;
            bands: components["schemas"]["BandTotal"][];
            worst: components["schemas"]["Standing"][];
            worsening: components["schemas"]["Standing"][];
            worsening_count: number;
        };
        Scan: {
            readonly id: number;
            inspection: number;
            file_name: string;
            checksum: string;
            /** Format: int64 */
            size: number;
            job: number;
            /** @description Null until it is read. */
            facts: components["schemas"]["Facts"] | null;
            asked: components["schemas"]["ScanWishes"];
            /** @description Null until it lies on the model. */
            result: components["schemas"]["Fit"] | null;
            version: string;
            earlier: number | null;
            readonly earlier_day: string | null;
            problem: string;
            readonly original_url: string;
        };
        ScanDisplay: {
            /** Format: int64 */
            id: number;
            /** @default colour */
            show: components["schemas"]["ScanDisplayShowEnum"];
            /**
             * Format: double
             * @description Of the heat map.
             * @default 30
             */
            range_mm: number;
            /**
             * @description Mark what it did not see.
             * @default false
             */
            unseen: boolean;
            /**
             * @description Beside the model, not over it.
             * @default false
             */
            beside: boolean;
            /**
             * @description End for end, until registered.
             * @default false
             */
            turned: boolean;
            /**
             * @description Show the model under it too.
             * @default false
             */
            model: boolean;
            /** Format: int64 */
            candidate: number | null;
        };
        ScanDisplayRequest: {
            /** Format: int64 */
            id: number;
            /** @default colour */
            show?: components["schemas"]["ScanDisplayShowEnum"];
            /**
             * Format: double
             * @description Of the heat map.
             * @default 30
             */
            range_mm?: number;
            /**
             * @description Mark what it did not see.
             * @default false
             */
            unseen?: boolean;
            /**
             * @description Beside the model, not over it.
             * @default false
             */
            beside?: boolean;
            /**
             * @description End for end, until registered.
             * @default false
             */
            turned?: boolean;
            /**
             * @description Show the model under it too.
             * @default false
             */
            model?: boolean;
            /** Format: int64 */
            candidate?: number | null;
        };
        /**
         * @description * `colour` - colour
         *     * `deviation` - deviation
         *     * `change` - change
         * @enum {string}
         */
        ScanDisplayShowEnum: "colour" | "deviation" | "change";
        ScanEvent: {
            kind: components["schemas"]["ScanEventKindEnum"];
            data: components["schemas"]["Scan"];
            before: components["schemas"]["Scan"] | null;
        };
        /** @enum {string} */
        ScanEventKindEnum: "scan.added" | "scan.started" | "scan.updated" | "scan.removed" | "scan.restored";
        ScanRevisionJob: {
            kind: components["schemas"]["ScanRevisionJobKindEnum"];
            result: components["schemas"]["RevisedModel"] | null;
        };
        /** @enum {string} */
        ScanRevisionJobKindEnum: "scan_revision";
        ScanSectionsJob: {
            kind: components["schemas"]["ScanSectionsJobKindEnum"];
            result: components["schemas"]["Slices"] | null;
        };
        /** @enum {string} */
        ScanSectionsJobKindEnum: "scan_sections";
        /** @enum {string} */
        ScanUnit: "" | "m" | "mm" | "cm" | "dm" | "ft" | "in" | "US ft";
        /** @description What its last comparison was asked for. It is empty before the first. */
        ScanWishes: {
            pairs?: components["schemas"]["Bounds"][];
            scale?: boolean;
            unit?: components["schemas"]["ScanUnit"];
            earlier?: number | null;
        };
        Scenario: {
            /**
             * Format: double
             * @description 0 stands for doing nothing.
             */
            budget: number;
            measures: number;
            urgent_left_out: number;
            /** Format: double */
            gain: number;
            /**
             * Format: double
             * @description The share that a better plan might add. 0 is optimal.
             */
            gap: number;
            /** @description In each year. */
            spent: number[];
            /** @description Of the structures with open measures, by importance. */
            mean_class: number[];
            poor_share: number[];
        };
        Scene: {
            url: string;
            size: number;
            /** @description [xmin, ymin, zmin, xmax, ymax, zmax] in metres. */
            bounds: components["schemas"]["Bounds"];
        };
        /** @description A rating scheme: its scales, what a finding states, and its sheets. */
        Scheme: {
            key: string;
            name: string;
            scale: components["schemas"]["RatingScale"];
            damage_scale: components["schemas"]["RatingScale"] | null;
            severity: components["schemas"]["SchemeField"][];
            sheets: {
                [key: string]: components["schemas"]["SheetForm"];
            };
            rates_groups: boolean;
            groups_label: string;
            figure_labels: {
                [key: string]: string;
            };
            currency: string;
            /** @description The keys that follow from the element's role. */
            severity_by_role: string[];
            inventory_fields: string[];
        };
        SchemeChoice: {
            value: number | string;
            label: string;
        };
        /**
         * @description * `kuba` - kuba
         *     * `de` - de
         *     * `us` - us
         *     * `rs` - rs
         * @enum {string}
         */
        SchemeEnum: "kuba" | "de" | "us" | "rs";
        SchemeField: {
            key: string;
            label: string;
            required: boolean;
            range: [
                number,
                number
            ] | null;
            choices: components["schemas"]["SchemeChoice"][];
        };
        SchemeList: {
            count: number;
            next: string | null;
            results: components["schemas"]["Scheme"][];
        };
        Seal: {
            readonly id: number;
            inspection: number;
            /** Format: int64 */
            revision: number;
            checksum: string;
            /** Format: double */
            rating: number;
            reason: string;
            approved_by: string;
            /** Format: date-time */
            approved_at: string;
        };
        SearchRequest: {
            /**
             * @description Kept. Blank lets the models decide.
             *
             *     * `tbm` - tbm
             *     * `bridge` - bridge
             */
            rules?: components["schemas"]["RuleSetName"] | components["schemas"]["BlankEnum"];
            /** @description Kept. Count a bridge from its other end. */
            backwards?: boolean | null;
        };
        Section: {
            point: components["schemas"]["Vector"];
            /** @description Points to the side that is cut away. */
            normal: components["schemas"]["Vector"];
        };
        /**
         * @description * `slab` - slab
         *     * `rectangle` - rectangle
         *     * `concrete_i` - concrete_i
         *     * `steel_i` - steel_i
         *     * `box` - box
         * @enum {string}
         */
        SectionEnum: "slab" | "rectangle" | "concrete_i" | "steel_i" | "box";
        SectionFacts: {
            /** Format: double */
            area_m2: number;
            /**
             * Format: double
             * @description For bending in the member's z.
             */
            iy_m4: number;
            /** Format: double */
            iz_m4: number;
            /** Format: double */
            wy_top_m3: number;
            /** Format: double */
            wy_bottom_m3: number;
            /**
             * Format: double
             * @description The smaller of the two sides'.
             */
            wz_m3: number;
            /** @description Rings of [y, z]. */
            outline: [
                number,
                number
            ][][];
        };
        SectionForces: {
            /**
             * Format: double
             * @description From the section forces, in a plane section.
             */
            tension_mpa: number;
            /** Format: double */
            compression_mpa: number;
            /** Format: double */
            area_m2: number;
            /**
             * Format: double
             * @description About the member's y. Sagging is positive.
             */
            moment_knm: number;
        };
        SectionLoss: {
            /** Format: double */
            area_m2: number;
            /**
             * Format: double
             * @description From 0 to 1.
             */
            share: number;
            /**
             * Format: double
             * @description From the member's end, along its axis.
             */
            along_m: number;
            position: components["schemas"]["Vector"];
        };
        SectionRequest: {
            point: components["schemas"]["Vector"];
            /** @description Points to the side that is cut away. */
            normal: components["schemas"]["Vector"];
        };
        /**
         * @description * `open` - open
         *     * `partly` - partly
         *     * `fine` - fine
         *     * `light` - light
         *     * `faint` - faint
         * @enum {string}
         */
        SeenEnum: "open" | "partly" | "fine" | "light" | "faint";
        SeenInspectionRequest: {
            /** Format: int64 */
            id: number;
            /**
             * Format: int64
             * @description The last event that you saw. A later change gets 409.
             */
            seq?: number;
        };
        SeenRatingRequest: {
            value: number | null;
            /** @description The group's other open findings. */
            shared_with?: number[];
        };
        SeenRevisionRequest: {
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision: number;
        };
        Segment: {
            readonly id: number;
            structure: number;
            element: string | null;
            name: string;
        };
        /**
         * @description * `-` - -
         *     * `+` - +
         *     * `*` - *
         * @enum {string}
         */
        SelectionEnum: "-" | "+" | "*";
        SelectionMessage: {
            type: components["schemas"]["SelectionType"];
            finding?: number | null;
            group?: number | null;
            /** @description A GlobalId. */
            element?: string | null;
            rating?: boolean | null;
            item?: number | null;
            meaning?: boolean | null;
            zone?: number | null;
            analysis?: number | null;
            /** @description The GlobalId whose cross-sections are open. */
            sections?: string | null;
            comment?: number | null;
            /** @description It shows where there is no model or drawing. */
            large_photo?: number | null;
        };
        /** @enum {string} */
        SelectionType: "selection";
        ServerMessage: components["schemas"]["PongMessage"] | components["schemas"]["ErrorMessage"] | components["schemas"]["PresenceMessage"] | components["schemas"]["PointersMessage"] | components["schemas"]["CameraMessage"] | components["schemas"]["SelectionMessage"] | components["schemas"]["VisibilityMessage"] | components["schemas"]["DisplayMessage"] | components["schemas"]["PhotoMessage"];
        Severity: {
            name: string;
            /** @description For `stock/structures/`. */
            filter: {
                [key: string]: string;
            };
            count: number;
            bands: components["schemas"]["BandCount"][];
        };
        SeverityProposal: {
            severity: {
                [key: string]: number | string;
            };
            reason: string;
        };
        Shape: {
            kind: components["schemas"]["ShapeKindEnum"];
            /** @description The GlobalId at its first point. */
            element: string | null;
            points: components["schemas"]["Vector"][];
            /** @description By default the surface's. */
            normals: components["schemas"]["Vector"][];
            /** Format: double */
            depth_m?: number;
            /** Format: double */
            diameter_m?: number;
            /**
             * Format: int64
             * @description Without a point, it is in the model's coordinates.
             */
            mesh?: number;
            /**
             * Format: double
             * @default 1
             */
            unit_m?: number;
            /**
             * Format: double
             * @default 0
             */
            turn_deg?: number;
            /** @description Of a mesh without a point, from its coordinates. */
            offset_m?: components["schemas"]["Vector"];
            trace?: components["schemas"]["Trace"];
            /** @description Of a line or outline. */
            readonly path?: components["schemas"]["Vector"][];
            readonly elements?: string[];
            /** @description Of a mesh without a point. */
            readonly centre?: components["schemas"]["Vector"];
            /** @description Of the mesh's file. */
            readonly checksum?: string;
            readonly file_name?: string;
        };
        /**
         * @description * `point` - point
         *     * `line` - line
         *     * `area` - area
         *     * `spall` - spall
         *     * `hole` - hole
         *     * `mesh` - mesh
         * @enum {string}
         */
        ShapeKindEnum: "point" | "line" | "area" | "spall" | "hole" | "mesh";
        ShapeRequest: {
            kind: components["schemas"]["ShapeKindEnum"];
            /** @description The GlobalId at its first point. */
            element?: string | null;
            points?: components["schemas"]["Vector"][];
            /** @description By default the surface's. */
            normals?: components["schemas"]["Vector"][];
            /** Format: double */
            depth_m?: number;
            /** Format: double */
            diameter_m?: number;
            /**
             * Format: int64
             * @description Without a point, it is in the model's coordinates.
             */
            mesh?: number;
            /**
             * Format: double
             * @default 1
             */
            unit_m?: number;
            /**
             * Format: double
             * @default 0
             */
            turn_deg?: number;
            /** @description Of a mesh without a point, from its coordinates. */
            offset_m?: components["schemas"]["Vector"];
            trace?: components["schemas"]["TraceRequest"];
        };
        ShapesChangeRequest: {
            /**
             * Format: int64
             * @description By default the finding's latest.
             */
            inspection?: number;
            shapes: components["schemas"]["ShapeRequest"][];
            /**
             * Format: int64
             * @description The revision that you saw. A change that conflicts with a later one gets 409.
             */
            revision: number;
        };
        ShapesPreview: {
            shapes: components["schemas"]["Shape"][];
            quantities: components["schemas"]["Quantities"] | null;
            damage: components["schemas"]["Damage"];
        };
        ShapesRequest: {
            /**
             * Format: int64
             * @description By default the finding's latest.
             */
            inspection?: number;
            shapes: components["schemas"]["ShapeRequest"][];
        };
        Sheet: {
            readonly id: number;
            inspection: number;
            name: string;
            rows: {
                [key: string]: number | string;
            }[];
            /** @description One for each row, which it keeps when others are added or removed. */
            row_ids?: string[];
            carried: boolean;
            /** Format: int64 */
            revision: number;
        };
        SheetEvent: {
            kind: components["schemas"]["SheetEventKindEnum"];
            data: components["schemas"]["Sheet"];
            before: components["schemas"]["Sheet"] | null;
        };
        /** @enum {string} */
        SheetEventKindEnum: "sheet.set" | "sheet.carried";
        SheetForm: {
            label: string;
            fields: components["schemas"]["SchemeField"][];
            template: {
                [key: string]: number | string;
            }[];
        };
        /**
         * @description * `left` - left
         *     * `right` - right
         * @enum {string}
         */
        SideEnum: "left" | "right";
        SketchStroke: {
            /** @description In pixels over a photo, as [u, v] on a drawing, and else in the model's coordinates. */
            points: number[][];
        };
        /** @description Publishes `ifc_class` as `class`, which Python does not allow as an attribute. */
        Skipped: {
            step_id: number;
            global_id: string;
            name: string;
            class: string;
        };
        Slice: {
            /**
             * Format: double
             * @description A prism has none.
             */
            along_m?: number;
            design: [
                number,
                number
            ][][];
            fitted: [
                number,
                number
            ][][];
            /** @description One for each edge of all the rings. Null where the scan did not see it. */
            offsets_m: (number | null)[];
            /**
             * Format: double
             * @description The share of the outline that the scan saw.
             */
            seen: number;
            points: [
                number,
                number
            ][];
            width_m: components["schemas"]["Dimension"];
            height_m: components["schemas"]["Dimension"];
            area_m2: components["schemas"]["Dimension"];
        };
        Slices: {
            /** @description Of the element, in the model. */
            frame: number[][];
            /** Format: double */
            start_m: number;
            /** Format: double */
            length_m: number;
            sections: components["schemas"]["Slice"][];
            /** @description Null unless the element is a prism. */
            prism: components["schemas"]["Slice"] | null;
        };
        SlicingRequest: {
            /** @description A GlobalId. */
            element: string;
            /**
             * Format: double
             * @default 1
             */
            interval_m?: number;
        };
        Solution: {
            /**
             * Format: double
             * @description From the section forces, in a plane section.
             */
            tension_mpa: number;
            /** Format: double */
            compression_mpa: number;
            /**
             * Format: double
             * @description The largest displacement.
             */
            deflection_mm: number;
            /** Format: double */
            volume_m3: number;
            tetrahedra: number;
            /** @description All loads, in the model's X, Y and Z. */
            load_kn: components["schemas"]["Vector"];
            supports: components["schemas"]["Reaction"][];
        };
        SomeCandidatesRequest: {
            /** Format: int64 */
            inspection: number;
            candidates: number[];
        };
        SourceLine: {
            line: number;
            text: string;
        };
        Standing: {
            structure: number;
            name: string;
            /** Format: date */
            date: string;
            year_only: boolean;
            month_only: boolean;
            scale: string;
            /** Format: double */
            value: number;
            /** Format: int64 */
            grade: number | null;
            inspection: number | null;
            /** @description Its inspection is imported, and not approved. */
            closed: boolean;
            /** Format: int64 */
            band: number;
            readonly text: string;
            /** @description Of its band. */
            readonly label: string;
            readonly colour: number;
            /**
             * Format: double
             * @description A year, since the rating before.
             */
            worsening: number | null;
        };
        StandingAdoption: {
            adoption: string;
            /** Format: date-time */
            at: string;
            by: string;
            /** @description How many undoing it would put back. */
            measures: number;
        };
        Started: {
            /** Format: int64 */
            job: number;
        };
        /** @description An inspection with all that belongs to it. Apply the events after `inspection.seq` to it. */
        State: {
            inspection: components["schemas"]["Inspection"];
            findings: components["schemas"]["Finding"][];
            groups: components["schemas"]["Group"][];
            ratings: components["schemas"]["Rating"][];
            sheets: components["schemas"]["Sheet"][];
            measures: components["schemas"]["Measure"][];
            zones: components["schemas"]["Zone"][];
            coverage: components["schemas"]["Coverage"][];
            analyses: components["schemas"]["Analysis"][];
            attachments: components["schemas"]["Attachment"][];
            questions: components["schemas"]["Question"][];
            comments: components["schemas"]["Comment"][];
            topics: components["schemas"]["Topic"][];
            reviews: components["schemas"]["Review"][];
            items: components["schemas"]["Item"][];
            actions: components["schemas"]["ActionItem"][];
            inbox: components["schemas"]["InboxFile"][];
            scans: components["schemas"]["Scan"][];
            candidates: components["schemas"]["Candidate"][];
            repairs: components["schemas"]["Repair"][];
        };
        Station: {
            /** Format: double */
            along_m: number;
            intact: components["schemas"]["SectionForces"];
            damaged: components["schemas"]["SectionForces"];
        };
        Statistics: {
            scheme: string;
            /** @description Those in use. */
            schemes: string[];
            structures: number;
            findings: number;
            frequency: components["schemas"]["Frequency"][];
            severity: components["schemas"]["Severity"][];
        };
        Stocked: {
            readonly id: number;
            name: string;
            inventory_id: string;
            road: string;
            /** Format: double */
            latitude: number | null;
            /** Format: double */
            longitude: number | null;
            faulty_position: string;
            /** Format: double */
            deck_area_m2: number | null;
            /** Format: double */
            importance: number;
            owner: string;
            structural_type: string;
            /** Format: double */
            length_m: number | null;
            /** Format: double */
            width_m: number | null;
            load_class: string;
            crosses: string;
            standing: components["schemas"]["Standing"] | null;
            due: components["schemas"]["Due"][];
        };
        StockedDetail: {
            readonly id: number;
            name: string;
            inventory_id: string;
            road: string;
            /** Format: double */
            latitude: number | null;
            /** Format: double */
            longitude: number | null;
            faulty_position: string;
            /** Format: double */
            deck_area_m2: number | null;
            /** Format: double */
            importance: number;
            owner: string;
            structural_type: string;
            /** Format: double */
            length_m: number | null;
            /** Format: double */
            width_m: number | null;
            load_class: string;
            crosses: string;
            standing: components["schemas"]["Standing"] | null;
            due: components["schemas"]["Due"][];
            /** @description The code of the inspection type to start next. */
            proposed_type: string | null;
        };
        StoredPose: {
            position: components["schemas"]["Vector"];
            target: components["schemas"]["Vector"];
            /**
             * Format: double
             * @description Top to bottom, in degrees.
             */
            fov?: number;
            /**
             * Format: double
             * @description Width over height, if a BCF file gave it.
             */
            aspect?: number;
        };
        StrokeRequest: {
            /** @description In pixels if the view has a photo, and else in the model's coordinates. */
            points: number[][];
        };
        Structure: {
            readonly id: number;
            name: string;
            scheme: string;
            organisation: number;
            inventory_id: string;
            road: string;
            chainage: string;
            location: string;
            /** Format: double */
            latitude: number | null;
            /** Format: double */
            longitude: number | null;
            /** @description In metres. */
            spans: number[];
            template: string;
            /** Format: int64 */
            girders: number;
            material: string;
            /** Format: int64 */
            year_built: number | null;
            custom_fields: components["schemas"]["NamedValue"][];
            /** Format: double */
            deck_area_m2: number | null;
            /** Format: double */
            importance: number;
            /** Format: int64 */
            interval_months: number | null;
            state_code: string;
            faulty_position: string;
            owner: string;
            structural_type: string;
            /** Format: double */
            length_m: number | null;
            /** Format: double */
            width_m: number | null;
            load_class: string;
            crosses: string;
        };
        StructureCondition: {
            cover: components["schemas"]["Attachment"] | null;
            standing: components["schemas"]["Standing"] | null;
            /** @description The earliest first. */
            ratings: components["schemas"]["PastRating"][];
            due: components["schemas"]["Due"][];
            /** @description Drafts and submitted ones. */
            unfinished: components["schemas"]["BriefInspection"][];
            damage: components["schemas"]["OpenDamage"] | null;
            /** @description At most 20 measures, due within a year. */
            urgent: components["schemas"]["UrgentMeasure"][];
            urgent_count: number;
            /** @description Those whose value belongs into a blank field of the inventory. */
            custom_fields_to_move: components["schemas"]["CustomFieldToMove"][];
        };
        Suggestion: {
            finding: number;
            /**
             * Format: double
             * @description Higher is likelier. It is no probability.
             */
            score: number;
            reason: string;
        };
        /** @description The part of an inspection that any event may change. */
        Summary: {
            /**
             * Format: double
             * @description The structure's rating, else its proposal.
             */
            rating: number | null;
            /** Format: double */
            proposed_rating: number | null;
            /** @description A rating departs from a proposal that changed after it was given. */
            rating_outdated: boolean;
            /** @description The last event that changed the record. */
            record_seq: number;
        };
        Support: {
            /** @description On a face of the element as built. */
            position: components["schemas"]["Vector"];
            /** @description Of that face. */
            normal: components["schemas"]["Vector"];
            /**
             * Format: double
             * @description The side of a square around the position. By default the whole face.
             */
            size_m: number | null;
            kind: components["schemas"]["SupportKindEnum"];
        };
        /**
         * @description * `fixed` - fixed
         *     * `pinned` - pinned
         *     * `sliding` - sliding
         * @enum {string}
         */
        SupportKindEnum: "fixed" | "pinned" | "sliding";
        SupportRequest: {
            /** @description On a face of the element as built. */
            position: components["schemas"]["Vector"];
            /** @description Of that face. */
            normal: components["schemas"]["Vector"];
            /**
             * Format: double
             * @description The side of a square around the position. By default the whole face.
             */
            size_m?: number | null;
            kind: components["schemas"]["SupportKindEnum"];
        };
        /** @enum {string} */
        Surface: "flat" | "round" | "curved";
        TagProblem: {
            global_id: string;
            name: string;
            problem: components["schemas"]["TagProblemKind"];
            tag: string | null;
        };
        /** @enum {string} */
        TagProblemKind: "unknown_class" | "several_classes" | "unknown_section" | "no_class" | "no_section";
        Task: {
            /** @description `approve`, `answer`, `rate`, `rework`, `finish`, `action` or `mention`. */
            kind: string;
            /** @description The page on which it is done. */
            url: string;
            text: string;
            inspection: number;
            day: string;
            structure_name: string;
        };
        /**
         * @description * `slab` - slab
         *     * `girder` - girder
         *     * `frame` - frame
         *     * `box_girder` - box_girder
         *     * `arch` - arch
         *     * `truss` - truss
         *     * `culvert` - culvert
         *     * `retaining_wall` - retaining_wall
         * @enum {string}
         */
        TemplateEnum: "slab" | "girder" | "frame" | "box_girder" | "arch" | "truss" | "culvert" | "retaining_wall";
        Term: {
            name: string;
            /** @description number, flag, text, relation or question. */
            is_a: string;
            meaning: string;
        };
        TexturedMesh: {
            /** @description Null until it has been worked out. */
            up: components["schemas"]["UpAxis"] | null;
            /** Format: double */
            unit_m: number;
            /** Format: double */
            turn_deg: number;
            offset_m: components["schemas"]["Vector"];
            /** @description The GlobalId of its one element, once converted. */
            element: string;
            triangles: number;
            textures: number;
            /** @description The drawings' frames have followed it from the revision before. */
            moved_drawings?: boolean;
        };
        TiePair: {
            /** @description On the drawing. */
            at: [
                number,
                number
            ];
            /** @description The same spot in the model. Its depth in the view is ignored. */
            position: components["schemas"]["Vector"];
        };
        TiePairRequest: {
            /** @description On the drawing. */
            at: [
                number,
                number
            ];
            /** @description The same spot in the model. Its depth in the view is ignored. */
            position: components["schemas"]["Vector"];
        };
        TieRequest: {
            /**
             * @description `right` and `left` are the elevations.
             *
             *     * `plan` - plan
             *     * `underside` - underside
             *     * `right` - right
             *     * `left` - left
             */
            view: components["schemas"]["ViewEnum"];
            /** @description Two or more. None removes the tie of this view. */
            pairs: components["schemas"]["TiePairRequest"][];
        };
        Tied: {
            drawing: components["schemas"]["Drawing"];
            /** @description Of the findings that are marked on it in the latest inspection, if that is open. */
            placed: number;
            /** @description The numbers of the others, whose marks miss the model. */
            unplaced: number[];
        };
        Tiles: {
            tile_url: string;
            tile_credit: string;
        };
        /** @description A finding, as one inspection has it. */
        Timeline: {
            id: number;
            number: number;
            inspection: number;
            type: string;
            type_name: string;
            description: string;
            part: string;
            element: string | null;
            element_name: string | null;
            element_class: string | null;
            place: string;
            position: components["schemas"]["Vector"] | null;
            normal: components["schemas"]["Vector"] | null;
            /** @description In the order of the drawings' ids. */
            on_drawings?: components["schemas"]["DrawingMark"][];
            /** @description One for each mark. Null without a scale. */
            drawing_quantities?: components["schemas"]["DrawingQuantity"][];
            outcome: components["schemas"]["OutcomeEnum"];
            last_seen: string;
            merged_into: number | null;
            part_of: number | null;
            causes: number[];
            measurements: components["schemas"]["Measurement"][];
            measured_on: string;
            /** @description The day of each value that was not entered in this inspection, by keys such as `description`, `severity.S` and `measurements.Width`. */
            carried_from?: {
                [key: string]: string;
            };
            severity: {
                [key: string]: number | string;
            };
            /**
             * Format: double
             * @description What the scheme makes of `severity`.
             */
            score: number | null;
            proposal: components["schemas"]["SeverityProposal"] | null;
            readonly earlier_thumbnail_url: string | null;
            photos: components["schemas"]["Photo"][];
            documents: components["schemas"]["Document"][];
            /** Format: int64 */
            revision: number;
            recorded_by: components["schemas"]["Person"];
            /** Format: date-time */
            recorded_at: string;
            client_key: string;
            shapes: components["schemas"]["Shape"][];
            quantities: components["schemas"]["Quantities"] | null;
            /** @description Blank unless they are from an earlier inspection. */
            drawn_on: string;
            /** @description A date or a year. */
            day: string;
            scheme: string;
            /**
             * Format: double
             * @description Its own, or its damage group's.
             */
            rating: number | null;
            /**
             * @description KUBA's state of an observation. Null where the finding was not seen.
             *
             *     * `current` - current
             *     * `outdated_with_successor` - outdated_with_successor
             *     * `outdated_without_successor` - outdated_without_successor
             */
            state: (components["schemas"]["TimelineStateEnum"] | components["schemas"]["NullEnum"]) | null;
        };
        /**
         * @description * `current` - current
         *     * `outdated_with_successor` - outdated_with_successor
         *     * `outdated_without_successor` - outdated_without_successor
         * @enum {string}
         */
        TimelineStateEnum: "current" | "outdated_with_successor" | "outdated_without_successor";
        Token: {
            readonly id: number;
            name: string;
            /** Format: date-time */
            readonly created_at: string;
            /** Format: date-time */
            last_used_at: string | null;
        };
        TokenNameRequest: {
            /** @description What uses the token. */
            name: string;
        };
        Topic: {
            readonly id: number;
            finding: number;
            guid: string;
            facts: components["schemas"]["TopicFacts"];
            readonly views: components["schemas"]["TopicView"][];
        };
        /** @description What the BCF file said. A text that it left out is blank. */
        TopicFacts: {
            title: string;
            type: string;
            status: string;
            priority: string;
            stage: string;
            author: string;
            modified_by: string;
            assigned_to: string;
            created: string;
            modified: string;
            due: string;
            labels: string[];
            links: string[];
            /** @description GUIDs of topics. */
            related: string[];
        };
        TopicRows: {
            rows: components["schemas"]["Topic"][];
        };
        TopicView: {
            guid: string;
            look: components["schemas"]["Look"];
            /** @description The checksum of a photo of the finding, or blank. */
            snapshot: string;
        };
        TopicsEvent: {
            kind: components["schemas"]["TopicsEventKindEnum"];
            data: components["schemas"]["TopicRows"];
            before: components["schemas"]["TopicRows"] | null;
        };
        /** @enum {string} */
        TopicsEventKindEnum: "topics.imported";
        Totals: {
            elements: components["schemas"]["ElementTotals"][];
            notes: string[];
        };
        /** @description The crack in a photo from which a line was drawn. */
        Trace: {
            /** @description The photo's checksum. */
            photo: string;
            /** @description A digest of the mark's points. */
            mark: string;
        };
        /** @description The crack in a photo from which a line was drawn. */
        TraceRequest: {
            /** @description The photo's checksum. */
            photo: string;
            /** @description A digest of the mark's points. */
            mark: string;
        };
        TracingRequest: {
            scale?: components["schemas"]["KnownLengthRequest"] | null;
            points: [
                number,
                number
            ][];
        };
        /** @enum {string} */
        Trend: "" | "worse" | "new" | "not_revisited";
        TunnelRing: {
            number: number;
            run: number;
            centre: components["schemas"]["Vector"];
            direction: components["schemas"]["Vector"];
            /** Format: double */
            inner_radius_m: number;
            /** Format: double */
            outer_radius_m: number;
            /** Format: double */
            width_m: number;
            /** @description GlobalIds. */
            elements: string[];
        };
        /** @description The answer to a move or a removal. Sent to `undo`, it takes that back. */
        Undo: {
            /** Format: int64 */
            inspection: number;
            /** @description What has newly arrived. */
            hide: components["schemas"]["Rows"];
            /** @description What has left. */
            show: components["schemas"]["Rows"];
            /** Format: int64 */
            finding: number | null;
            /**
             * Format: int64
             * @description If the move changed the finding.
             */
            revision: number | null;
            /** @default false */
            created: boolean;
        };
        /** @description The answer to a move or a removal. Sent to `undo`, it takes that back. */
        UndoRequest: {
            /** Format: int64 */
            inspection: number;
            /** @description What has newly arrived. */
            hide?: components["schemas"]["RowsRequest"];
            /** @description What has left. */
            show?: components["schemas"]["RowsRequest"];
            /** Format: int64 */
            finding?: number | null;
            /**
             * Format: int64
             * @description If the move changed the finding.
             */
            revision?: number | null;
            /** @default false */
            created?: boolean;
        };
        UnitCost: {
            kind: string;
            /** @description Blank for work that is paid as a whole. */
            unit: string;
            currency: string;
            /**
             * Format: double
             * @description All that was paid, divided by all that was done.
             */
            mean: number;
            /** Format: double */
            lowest: number;
            /** Format: double */
            highest: number;
            jobs: number;
            /** Format: double */
            quantity: number;
        };
        /**
         * @description * `m` - m
         *     * `mm` - mm
         *     * `cm` - cm
         *     * `dm` - dm
         *     * `ft` - ft
         *     * `in` - in
         *     * `US ft` - US ft
         * @enum {string}
         */
        UnitEnum: "m" | "mm" | "cm" | "dm" | "ft" | "in" | "US ft";
        UnknownType: {
            text: string;
            count: number;
            /** @description The catalog code that it is taken as. */
            code: string;
        };
        /** @description In years. Null stands for more than 100. */
        UntilPoor: {
            median: number | null;
            /** @description 5% and 95%, by the fit, a change of pace and, for a stock, chance. */
            median_range: (number | null)[];
            /** @description 5% and 95% for one structure. */
            outcome_range: (number | null)[];
        };
        /** @enum {string} */
        UpAxis: "z" | "y" | "x" | "-z" | "-y" | "-x";
        /**
         * @description * `z` - z
         *     * `y` - y
         *     * `x` - x
         *     * `-z` - -z
         *     * `-y` - -y
         *     * `-x` - -x
         * @enum {string}
         */
        UpEnum: "z" | "y" | "x" | "-z" | "-y" | "-x";
        UploadEvent: {
            kind: components["schemas"]["UploadEventKindEnum"];
            data: components["schemas"]["InboxFile"];
            before: components["schemas"]["InboxFile"] | null;
        };
        /** @enum {string} */
        UploadEventKindEnum: "upload.added";
        UploadRequest: {
            /** Format: binary */
            file: string;
        };
        UploadRows: {
            rows: components["schemas"]["InboxFile"][];
        };
        Uploaded: {
            /** Format: int64 */
            id: number;
            /** Format: int64 */
            job: number;
        };
        UploadsEvent: {
            kind: components["schemas"]["UploadsEventKindEnum"];
            data: components["schemas"]["UploadRows"];
            before: components["schemas"]["UploadRows"] | null;
        };
        /** @enum {string} */
        UploadsEventKindEnum: "uploads.added" | "uploads.sorted" | "uploads.removed";
        /**
         * @description * `immediate` - At once
         *     * `short` - Within a year
         *     * `medium` - Within five years
         *     * `long` - Later
         * @enum {string}
         */
        UrgencyEnum: "immediate" | "short" | "medium" | "long";
        UrgentMeasure: {
            id: number;
            inspection: number;
            day: string;
            description: string;
            urgency: components["schemas"]["UrgencyEnum"];
            /** @description False until it is approved as it is now. */
            confirmed: boolean;
            /** @description A year. */
            planned_for: number | null;
        };
        Value: {
            name: string;
            readonly value: (string | number | boolean) | null;
            unit: string;
        };
        ValueSet: {
            name: string;
            /** @description From the element's type. */
            inherited: boolean;
            values: components["schemas"]["Value"][];
        };
        Verdict: {
            intact: boolean;
            faults: string[];
        };
        View: {
            readonly id: number;
            structure: number;
            name: string;
            state: components["schemas"]["ViewState"];
            saved_by: components["schemas"]["Person"];
        };
        /**
         * @description * `plan` - plan
         *     * `underside` - underside
         *     * `right` - right
         *     * `left` - left
         * @enum {string}
         */
        ViewEnum: "plan" | "underside" | "right" | "left";
        ViewState: {
            scan?: components["schemas"]["ScanDisplay"] | null;
            analysis?: components["schemas"]["AnalysisDisplay"] | null;
            /** @description Show the vulnerable zones. */
            zones?: boolean;
            /**
             * Format: double
             * @description Of the open cross-section.
             */
            station_m?: number | null;
            /** @default false */
            orthographic: boolean;
            sections: components["schemas"]["Section"][];
            /** @default false */
            xray: boolean;
            /** @default model */
            colouring: components["schemas"]["ColouringEnum"];
            layers: components["schemas"]["LayersEnum"][];
            /** @default damaged */
            damage: components["schemas"]["DamageEnum"];
            /**
             * Format: int64
             * @description Whose damage shows, if not the open one's.
             */
            inspection: number | null;
            /** @description It is not used in a view of a drawing. */
            camera: components["schemas"]["Pose"];
            /** @description The drawing that shows in place of the model, and its part in sight. */
            drawing?: components["schemas"]["DrawingLook"] | null;
            hidden: string[];
            /** @description If any, only these show. */
            isolated: string[];
        };
        ViewStateRequest: {
            scan?: components["schemas"]["ScanDisplayRequest"] | null;
            analysis?: components["schemas"]["AnalysisDisplayRequest"] | null;
            /** @description Show the vulnerable zones. */
            zones?: boolean;
            /**
             * Format: double
             * @description Of the open cross-section.
             */
            station_m?: number | null;
            /** @default false */
            orthographic?: boolean;
            sections?: components["schemas"]["SectionRequest"][];
            /** @default false */
            xray?: boolean;
            /** @default model */
            colouring?: components["schemas"]["ColouringEnum"];
            layers?: components["schemas"]["LayersEnum"][];
            /** @default damaged */
            damage?: components["schemas"]["DamageEnum"];
            /**
             * Format: int64
             * @description Whose damage shows, if not the open one's.
             */
            inspection?: number | null;
            /** @description It is not used in a view of a drawing. */
            camera: components["schemas"]["PoseRequest"];
            /** @description The drawing that shows in place of the model, and its part in sight. */
            drawing?: components["schemas"]["DrawingLookRequest"] | null;
            hidden?: string[];
            /** @description If any, only these show. */
            isolated?: string[];
        };
        VisibilityMessage: {
            type: components["schemas"]["VisibilityType"];
            part: number;
            hidden: string[];
            isolated: string[];
        };
        /** @enum {string} */
        VisibilityType: "visibility";
        Vote: {
            voter: components["schemas"]["Person"];
            /** Format: double */
            value: number;
            severity: {
                [key: string]: number | string;
            };
            note: string;
        };
        Wait: {
            reason: components["schemas"]["WaitReason"];
            /** @description What is in the way, if visible. */
            job: number | null;
            /** @description In the reader's language. */
            message: string;
        };
        /**
         * @description * `start` - Start
         *     * `earlier_job` - Earlier Job
         *     * `free_place` - Free Place
         *     * `worker` - Worker
         * @enum {string}
         */
        WaitReason: "start" | "earlier_job" | "free_place" | "worker";
        WithdrawnRatingRequest: {
            /**
             * Format: int64
             * @description The id that the rating had.
             */
            rating: number;
        };
        Withheld: {
            /** @description Always true. */
            withheld: boolean;
        };
        WithheldEvent: {
            kind: components["schemas"]["WithheldEventKindEnum"];
            data: components["schemas"]["Withheld"];
            before: components["schemas"]["Withheld"] | null;
        };
        /** @enum {string} */
        WithheldEventKindEnum: "event.withheld";
        /** @description An approved measure, and what has become of it. */
        Work: {
            /** @description The measure's. */
            id: number;
            structure: number;
            structure_name: string;
            inspection: number;
            description: string;
            urgency: components["schemas"]["UrgencyEnum"];
            findings: number[];
            status: components["schemas"]["WorkStatus"];
            /** @description The measure that counts instead. */
            replaced_by: number | null;
            year: number | null;
            kind: string;
            /** Format: double */
            quantity: number | null;
            unit: string;
            currency: string;
            /** Format: double */
            estimate: number | null;
            /** Format: date */
            done_on: string | null;
            /** Format: double */
            cost: number | null;
            note: string;
            /**
             * Format: double
             * @description What it cost, or is expected to.
             */
            amount: number | null;
            /** @description Of `amount`: paid, owner, inspection, earlier or learned. */
            basis: string | null;
            /** @description What a learned amount rests on. */
            unit_cost: components["schemas"]["UnitCost"] | null;
            /** @description The findings that wait to be checked, once it is done. */
            unchecked: number[];
            revision: number;
        };
        WorkState: {
            status: components["schemas"]["WorkStatus"];
            year: number | null;
            kind: string;
            /** Format: double */
            quantity: number | null;
            unit: string;
            currency: string;
            /** Format: decimal */
            estimate: string | null;
            /** Format: date */
            done_on: string | null;
            /** Format: decimal */
            cost: string | null;
            note: string;
        };
        /**
         * @description * `recommended` - Recommended
         *     * `planned` - Planned
         *     * `done` - Done
         *     * `dropped` - Dropped
         * @enum {string}
         */
        WorkStatus: "recommended" | "planned" | "done" | "dropped";
        WorkStep: {
            readonly id: number;
            by: components["schemas"]["Person"];
            /** Format: date-time */
            at: string;
            before: components["schemas"]["WorkState"];
            after: components["schemas"]["WorkState"];
            adoption: string;
            undone_by: components["schemas"]["Person"] | null;
        };
        Zone: {
            readonly id: number;
            inspection: number;
            kind: components["schemas"]["ZoneKind"];
            name: string;
            element: string;
            centre: components["schemas"]["Vector"];
            /** @description Along, across and up. */
            size_m: components["schemas"]["Vector"];
            /** Format: double */
            turn_deg: number;
            proposed: boolean;
            /** Format: int64 */
            revision: number;
        };
        ZoneEvent: {
            kind: components["schemas"]["ZoneEventKindEnum"];
            data: components["schemas"]["Zone"];
            before: components["schemas"]["Zone"] | null;
        };
        /** @enum {string} */
        ZoneEventKindEnum: "zone.created" | "zone.updated" | "zone.removed" | "zone.restored";
        /**
         * @description * `sagging` - sagging
         *     * `hogging` - hogging
         *     * `shear` - shear
         *     * `bearing` - bearing
         *     * `joint` - joint
         * @enum {string}
         */
        ZoneKind: "sagging" | "hogging" | "shear" | "bearing" | "joint";
        ZoneRows: {
            rows: components["schemas"]["Zone"][];
        };
        ZonesEvent: {
            kind: components["schemas"]["ZonesEventKindEnum"];
            data: components["schemas"]["ZoneRows"];
            before: components["schemas"]["ZoneRows"] | null;
        };
        /** @enum {string} */
        ZonesEventKindEnum: "zones.proposed" | "zones.carried" | "zones.imported" | "zones.updated" | "zones.removed";
        ZonesJob: {
            kind: components["schemas"]["ZonesJobKindEnum"];
            result: components["schemas"]["ProposedZones"] | null;
        };
        /** @enum {string} */
        ZonesJobKindEnum: "zones";
        Zoom: {
            /**
             * Format: double
             * @description Of the middle of the view, in pixels.
             */
            x: number;
            /** Format: double */
            y: number;
            /**
             * Format: double
             * @description At 1 the whole picture fits.
             */
            zoom: number;
        };
        ZoomRequest: {
            /**
             * Format: double
             * @description Of the middle of the view, in pixels.
             */
            x: number;
            /** Format: double */
            y: number;
            /**
             * Format: double
             * @description At 1 the whole picture fits.
             */
            zoom: number;
        };
        Vector: [
            number,
            number,
            number
        ];
        Bounds: [
            number,
            number,
            number,
            number,
            number,
            number
        ];
    };
    responses: never;
    parameters: never;
    requestBodies: never;
    headers: never;
    pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
    action_items_list: {
        parameters: {
            query: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                review: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedActionItemList"];
                };
            };
        };
    };
    action_items_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewActionItemRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewActionItemRequest"];
                "multipart/form-data": components["schemas"]["NewActionItemRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ActionItem"];
                };
            };
        };
    };
    action_items_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    action_items_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedActionItemChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedActionItemChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedActionItemChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ActionItem"];
                };
            };
        };
    };
    action_items_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ActionItem"];
                };
            };
        };
    };
    agenda_items_list: {
        parameters: {
            query: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                review: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedItemList"];
                };
            };
        };
    };
    agenda_items_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewItemRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewItemRequest"];
                "multipart/form-data": components["schemas"]["NewItemRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Item"];
                };
            };
        };
    };
    agenda_items_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    agenda_items_ballot_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Item"];
                };
            };
        };
    };
    agenda_items_decide_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewDecisionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewDecisionRequest"];
                "multipart/form-data": components["schemas"]["NewDecisionRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Item"];
                };
            };
        };
    };
    agenda_items_dissent_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewObjectionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewObjectionRequest"];
                "multipart/form-data": components["schemas"]["NewObjectionRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Item"];
                };
            };
        };
    };
    agenda_items_move_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PlaceRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PlaceRequest"];
                "multipart/form-data": components["schemas"]["PlaceRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
        };
    };
    agenda_items_picture_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    agenda_items_picture_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["UploadRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Item"];
                };
            };
        };
    };
    agenda_items_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PlaceRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PlaceRequest"];
                "multipart/form-data": components["schemas"]["PlaceRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Item"];
                };
            };
        };
    };
    agenda_items_reveal_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Item"];
                };
            };
        };
    };
    agenda_items_view_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["LookRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["LookRequest"];
                "multipart/form-data": components["schemas"]["LookRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Item"];
                };
            };
        };
    };
    agenda_items_vote_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["NewVoteRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewVoteRequest"];
                "multipart/form-data": components["schemas"]["NewVoteRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Item"];
                };
            };
        };
    };
    analyses_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedCurrentAnalysisList"];
                };
            };
        };
    };
    analyses_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewAnalysisRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewAnalysisRequest"];
                "multipart/form-data": components["schemas"]["NewAnalysisRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CurrentAnalysis"];
                };
            };
        };
    };
    analyses_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CurrentAnalysis"];
                };
            };
        };
    };
    analyses_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    analyses_field_retrieve: {
        parameters: {
            query?: {
                /**
                 * @description * `intact` - intact
                 *     * `damaged` - damaged
                 */
                state?: "intact" | "damaged";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    analyses_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CurrentAnalysis"];
                };
            };
        };
    };
    analyses_stations_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Station"][];
                };
            };
        };
    };
    attachments_list: {
        parameters: {
            query?: {
                /** @description In place of `structure`. */
                inspection?: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                structure?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedAttachmentList"];
                };
            };
        };
    };
    attachments_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["AttachmentUploadRequest"];
                "application/json": components["schemas"]["AttachmentUploadRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
        };
    };
    attachments_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
        };
    };
    attachments_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    attachments_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedAttachmentChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedAttachmentChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedAttachmentChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
        };
    };
    attachments_cover_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
        };
    };
    attachments_move_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AttachmentMoveRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["AttachmentMoveRequest"];
                "multipart/form-data": components["schemas"]["AttachmentMoveRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
        };
    };
    attachments_original_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": string;
                };
            };
        };
    };
    attachments_preview_retrieve: {
        parameters: {
            query?: {
                /** @description Of a PDF. */
                page?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    attachments_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Attachment"];
                };
            };
        };
    };
    attachments_thumbnail_retrieve: {
        parameters: {
            query?: {
                /** @description Of a PDF. */
                page?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    bin_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedBinItemList"];
                };
            };
        };
    };
    bin_empty_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["EmptyingRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["EmptyingRequest"];
                "multipart/form-data": components["schemas"]["EmptyingRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    bin_erasable_list: {
        parameters: {
            query: {
                organisation: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedErasableList"];
                };
            };
        };
    };
    bin_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BinChoiceRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["BinChoiceRequest"];
                "multipart/form-data": components["schemas"]["BinChoiceRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    campaigns_list: {
        parameters: {
            query?: {
                /** @description For a new campaign, by default your only one. */
                organisation?: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedCampaignList"];
                };
            };
        };
    };
    campaigns_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCampaignRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewCampaignRequest"];
                "multipart/form-data": components["schemas"]["NewCampaignRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Campaign"];
                };
            };
        };
    };
    campaigns_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    campaigns_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedCampaignChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedCampaignChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedCampaignChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Campaign"];
                };
            };
        };
    };
    candidates_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedCandidateList"];
                };
            };
        };
    };
    candidates_mesh_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "model/obj": string;
                };
            };
        };
    };
    candidates_accept_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AcceptanceRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["AcceptanceRequest"];
                "multipart/form-data": components["schemas"]["AcceptanceRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Finding"];
                };
            };
        };
    };
    candidates_reject_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SomeCandidatesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["SomeCandidatesRequest"];
                "multipart/form-data": components["schemas"]["SomeCandidatesRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    candidates_reopen_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SomeCandidatesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["SomeCandidatesRequest"];
                "multipart/form-data": components["schemas"]["SomeCandidatesRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    candidates_take_back_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SomeCandidatesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["SomeCandidatesRequest"];
                "multipart/form-data": components["schemas"]["SomeCandidatesRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    catalog_list: {
        parameters: {
            query?: {
                /**
                 * @description * `finding` - Finding types
                 *     * `inspection` - Inspection types
                 *     * `process` - Damage processes
                 */
                kind?: "finding" | "inspection" | "process";
                organisation?: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                search?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedCatalogEntryList"];
                };
            };
        };
    };
    catalog_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewEntryRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewEntryRequest"];
                "multipart/form-data": components["schemas"]["NewEntryRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CatalogEntry"];
                };
            };
        };
    };
    catalog_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    catalog_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedEntryChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedEntryChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedEntryChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CatalogEntry"];
                };
            };
        };
    };
    catalog_export_retrieve: {
        parameters: {
            query: {
                /**
                 * @description * `finding` - Finding types
                 *     * `inspection` - Inspection types
                 *     * `process` - Damage processes
                 */
                kind?: "finding" | "inspection" | "process";
                organisation: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
        };
    };
    catalog_import_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["CatalogImportRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CatalogImported"];
                };
            };
        };
    };
    checks_list: {
        parameters: {
            query: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                structure: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedCheckList"];
                };
            };
        };
    };
    checks_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["NewCheckRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewCheckRequest"];
                "multipart/form-data": components["schemas"]["NewCheckRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Check"];
                };
            };
        };
    };
    comments_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedCommentChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedCommentChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedCommentChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comment"];
                };
            };
        };
    };
    comments_resolve_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ResolutionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ResolutionRequest"];
                "multipart/form-data": components["schemas"]["ResolutionRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comment"];
                };
            };
        };
    };
    conditions_list: {
        parameters: {
            query: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                structure: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedConditionList"];
                };
            };
        };
    };
    conditions_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    documents_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    documents_original_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": string;
                };
            };
        };
    };
    documents_preview_retrieve: {
        parameters: {
            query?: {
                /** @description Of a PDF. */
                page?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    documents_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Document"];
                };
            };
        };
    };
    documents_thumbnail_retrieve: {
        parameters: {
            query?: {
                /** @description Of a PDF. */
                page?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    drawings_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Drawing"];
                };
            };
        };
    };
    drawings_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    drawings_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedDrawingChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedDrawingChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedDrawingChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Drawing"];
                };
            };
        };
    };
    drawings_copy_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["DrawingValuesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["DrawingValuesRequest"];
                "multipart/form-data": components["schemas"]["DrawingValuesRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Drawing"];
                };
            };
        };
    };
    drawings_move_marks_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MarksToMove"];
                };
            };
        };
    };
    drawings_move_marks_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["MoveMarksRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["MoveMarksRequest"];
                "multipart/form-data": components["schemas"]["MoveMarksRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MovedMarks"];
                };
            };
        };
    };
    drawings_move_marks_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    drawings_original_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    drawings_thumbnail_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    drawings_tie_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TieRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["TieRequest"];
                "multipart/form-data": components["schemas"]["TieRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tied"];
                };
            };
        };
    };
    drawings_tiles_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                column: number;
                id: string;
                level: number;
                row: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/png": string;
                    "image/jpeg": string;
                };
            };
        };
    };
    findings_list: {
        parameters: {
            query?: {
                element?: string;
                inspection?: number;
                /**
                 * @description * `number` - number
                 *     * `type` - type
                 *     * `score` - score
                 *     * `outcome` - outcome
                 *     * `-number` - -number
                 *     * `-type` - -type
                 *     * `-score` - -score
                 *     * `-outcome` - -outcome
                 */
                ordering?: "number" | "type" | "score" | "outcome" | "-number" | "-type" | "-score" | "-outcome";
                /**
                 * @description `observed` is all that were seen.
                 *
                 *     * `observed` - observed
                 *     * `open` - open
                 *     * `all` - all
                 *     * `new` - new
                 *     * `seen` - seen
                 *     * `unchanged` - unchanged
                 *     * `worse` - worse
                 *     * `not_revisited` - not_revisited
                 *     * `repaired` - repaired
                 *     * `not_found` - not_found
                 *     * `merged` - merged
                 */
                outcome?: "observed" | "open" | "all" | "new" | "seen" | "unchanged" | "worse" | "not_revisited" | "repaired" | "not_found" | "merged";
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                search?: string;
                structure?: number;
                type?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedFindingList"];
                };
            };
        };
    };
    findings_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewFindingRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewFindingRequest"];
                "multipart/form-data": components["schemas"]["NewFindingRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Finding"];
                };
            };
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Finding"];
                };
            };
        };
    };
    findings_retrieve: {
        parameters: {
            query?: {
                /** @description By default the finding's latest. */
                inspection?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Finding"];
                };
            };
        };
    };
    findings_destroy: {
        parameters: {
            query?: {
                /** @description By default the finding's latest. */
                inspection?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    findings_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedFindingChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedFindingChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedFindingChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Finding"];
                };
            };
            409: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HeldBack"];
                };
            };
        };
    };
    findings_documents_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["NewAttachmentRequest"];
                "application/json": components["schemas"]["NewAttachmentRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Document"];
                };
            };
        };
    };
    findings_level_retrieve: {
        parameters: {
            query?: {
                /** @description By default the finding's latest. */
                inspection?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Detail"];
                };
            };
        };
    };
    findings_observations_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedFindingList"];
                };
            };
        };
    };
    findings_observations_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewObservationRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewObservationRequest"];
                "multipart/form-data": components["schemas"]["NewObservationRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Finding"];
                };
            };
        };
    };
    findings_photos_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["NewAttachmentRequest"];
                "application/json": components["schemas"]["NewAttachmentRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Photo"];
                };
            };
        };
    };
    findings_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["InInspectionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["InInspectionRequest"];
                "multipart/form-data": components["schemas"]["InInspectionRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Finding"];
                };
            };
        };
    };
    findings_shapes_retrieve: {
        parameters: {
            query?: {
                /** @description By default the finding's latest. */
                inspection?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RevisedDrawing"];
                };
            };
        };
    };
    findings_shapes_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ShapesChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ShapesChangeRequest"];
                "multipart/form-data": components["schemas"]["ShapesChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Finding"];
                };
            };
        };
    };
    findings_shapes_preview_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ShapesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ShapesRequest"];
                "multipart/form-data": components["schemas"]["ShapesRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ShapesPreview"];
                };
            };
        };
    };
    findings_timeline_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedTimelineList"];
                };
            };
        };
    };
    findings_bulk_edit_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkEditRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["BulkEditRequest"];
                "multipart/form-data": components["schemas"]["BulkEditRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    findings_bulk_remove_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["BulkRemovalRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["BulkRemovalRequest"];
                "multipart/form-data": components["schemas"]["BulkRemovalRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    grants_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedGrantList"];
                };
            };
        };
    };
    grants_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewGrantRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewGrantRequest"];
                "multipart/form-data": components["schemas"]["NewGrantRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Grant"];
                };
            };
        };
    };
    grants_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    groups_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedGroupList"];
                };
            };
        };
    };
    groups_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewGroupRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewGroupRequest"];
                "multipart/form-data": components["schemas"]["NewGroupRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Group"];
                };
            };
        };
    };
    groups_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    groups_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedGroupChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedGroupChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedGroupChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Group"];
                };
            };
        };
    };
    groups_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Group"];
                };
            };
        };
    };
    groups_proposals_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedProposalList"];
                };
            };
        };
    };
    guest_links_list: {
        parameters: {
            query: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                review: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedGuestLinkList"];
                };
            };
        };
    };
    guest_links_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewGuestLinkRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewGuestLinkRequest"];
                "multipart/form-data": components["schemas"]["NewGuestLinkRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedGuestLink"];
                };
            };
        };
    };
    guest_links_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    guests_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    history_imports_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedHistoryImportList"];
                };
            };
        };
    };
    history_imports_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["NewHistoryImportRequest"];
                "application/json": components["schemas"]["NewHistoryImportRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HistoryImport"];
                };
            };
        };
    };
    history_imports_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HistoryImport"];
                };
            };
        };
    };
    history_imports_repeat_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["ReadingChoicesRequest"];
                "application/json": components["schemas"]["ReadingChoicesRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HistoryImport"];
                };
            };
        };
    };
    history_imports_structures_list: {
        parameters: {
            query?: {
                /**
                 * @description * `waiting` - Not reached
                 *     * `ready` - Ready
                 *     * `imported` - Imported
                 *     * `unchanged` - Unchanged
                 *     * `failed` - Has problems
                 *     * `unknown` - Unknown
                 *     * `ambiguous` - Ambiguous
                 *     * `forbidden` - Not permitted
                 *     * `taken_back` - Taken back
                 */
                outcome?: "waiting" | "ready" | "imported" | "unchanged" | "failed" | "unknown" | "ambiguous" | "forbidden" | "taken_back";
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedHistoryLineList"];
                };
            };
        };
    };
    history_imports_undo_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["HistoryImport"];
                };
            };
        };
    };
    imports_repeat_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ImportChoicesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ImportChoicesRequest"];
                "multipart/form-data": components["schemas"]["ImportChoicesRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Uploaded"];
                };
            };
        };
    };
    inbox_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedInboxFileList"];
                };
            };
        };
    };
    inbox_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["NewInboxFileRequest"];
                "application/json": components["schemas"]["NewInboxFileRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Arrival"];
                };
            };
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Arrival"];
                };
            };
        };
    };
    inbox_original_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": string;
                };
            };
        };
    };
    inbox_preview_retrieve: {
        parameters: {
            query?: {
                /** @description Of a PDF. */
                page?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    inbox_thumbnail_retrieve: {
        parameters: {
            query?: {
                /** @description Of a PDF. */
                page?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    inbox_advice_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                /** @description Such as Europe/Zurich, for clocks that name none. */
                zone?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedAdviceList"];
                };
            };
        };
    };
    inbox_move_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MoveRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["MoveRequest"];
                "multipart/form-data": components["schemas"]["MoveRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Undo"];
                };
            };
        };
    };
    inbox_remove_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["InboxRemovalRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["InboxRemovalRequest"];
                "multipart/form-data": components["schemas"]["InboxRemovalRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Undo"];
                };
            };
        };
    };
    inbox_undo_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["UndoRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["UndoRequest"];
                "multipart/form-data": components["schemas"]["UndoRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    inspections_list: {
        parameters: {
            query?: {
                campaign?: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                /**
                 * @description * `draft` - Draft
                 *     * `submitted` - Submitted
                 *     * `closed` - Imported
                 *     * `approved` - Approved
                 */
                status?: "draft" | "submitted" | "closed" | "approved";
                structure?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedInspectionList"];
                };
            };
        };
    };
    inspections_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewInspectionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewInspectionRequest"];
                "multipart/form-data": components["schemas"]["NewInspectionRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Inspection"];
                };
            };
        };
    };
    inspections_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Inspection"];
                };
            };
        };
    };
    inspections_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    inspections_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedVisitChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedVisitChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedVisitChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Inspection"];
                };
            };
        };
    };
    inspections_approve_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ApprovalRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ApprovalRequest"];
                "multipart/form-data": components["schemas"]["ApprovalRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Inspection"];
                };
            };
        };
    };
    inspections_assessment_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assessment"];
                };
            };
        };
    };
    inspections_changes_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Changes"];
                };
            };
        };
    };
    inspections_checklist_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedChecklistEntryList"];
                };
            };
        };
    };
    inspections_comments_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedCommentList"];
                };
            };
        };
    };
    inspections_comments_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewCommentRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewCommentRequest"];
                "multipart/form-data": components["schemas"]["NewCommentRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Comment"];
                };
            };
        };
    };
    inspections_correct_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReasonRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ReasonRequest"];
                "multipart/form-data": components["schemas"]["ReasonRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Inspection"];
                };
            };
        };
    };
    inspections_coverage_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InspectionCoverage"];
                };
            };
        };
    };
    inspections_coverage_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CoverageChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["CoverageChangeRequest"];
                "multipart/form-data": components["schemas"]["CoverageChangeRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    inspections_damage_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Damage"];
                };
            };
        };
    };
    inspections_damage_chunk: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                checksum: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "model/gltf-binary": string;
                };
            };
        };
    };
    inspections_earlier_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedFindingList"];
                };
            };
        };
    };
    inspections_events_list: {
        parameters: {
            query?: {
                after?: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedEventList"];
                };
            };
        };
    };
    "inspections_export.bcf_retrieve": {
        parameters: {
            query?: {
                /**
                 * @description * `2.1` - 2.1
                 *     * `3.0` - 3.0
                 */
                version?: "2.1" | "3.0";
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    "inspections_export.bcf_create": {
        parameters: {
            query?: {
                /**
                 * @description * `2.1` - 2.1
                 *     * `3.0` - 3.0
                 */
                version?: "2.1" | "3.0";
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    "inspections_export.csv_retrieve": {
        parameters: {
            query?: {
                /** @description `findings`, or the name of a rating sheet. By default the findings or, if there are none, the first sheet that is filled in. */
                sheet?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
        };
    };
    "inspections_export.csv_create": {
        parameters: {
            query?: {
                /** @description `findings`, or the name of a rating sheet. By default the findings or, if there are none, the first sheet that is filled in. */
                sheet?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    "inspections_export.ifc_retrieve": {
        parameters: {
            query?: {
                /**
                 * @description Voiding features, separate contexts, or the damage without the model.
                 *
                 *     * `voids` - voids
                 *     * `contexts` - contexts
                 *     * `overlay` - overlay
                 */
                geometry?: "voids" | "contexts" | "overlay";
                /** @description Of several, the one to keep word for word. */
                model?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-step": string;
                };
            };
        };
    };
    "inspections_export.ifc_create": {
        parameters: {
            query?: {
                /**
                 * @description Voiding features, separate contexts, or the damage without the model.
                 *
                 *     * `voids` - voids
                 *     * `contexts` - contexts
                 *     * `overlay` - overlay
                 */
                geometry?: "voids" | "contexts" | "overlay";
                /** @description Of several, the one to keep word for word. */
                model?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    "inspections_export.ifczip_retrieve": {
        parameters: {
            query?: {
                /**
                 * @description Voiding features, separate contexts, or the damage without the model.
                 *
                 *     * `voids` - voids
                 *     * `contexts` - contexts
                 *     * `overlay` - overlay
                 */
                geometry?: "voids" | "contexts" | "overlay";
                /** @description Of several, the one to keep word for word. */
                model?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                };
            };
        };
    };
    "inspections_export.ifczip_create": {
        parameters: {
            query?: {
                /**
                 * @description Voiding features, separate contexts, or the damage without the model.
                 *
                 *     * `voids` - voids
                 *     * `contexts` - contexts
                 *     * `overlay` - overlay
                 */
                geometry?: "voids" | "contexts" | "overlay";
                /** @description Of several, the one to keep word for word. */
                model?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    "inspections_export.xlsx_retrieve": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
        };
    };
    "inspections_export.xlsx_create": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    inspections_hand_over_retrieve: {
        parameters: {
            query: {
                /** @description A GlobalId. */
                element: string;
                /**
                 * @description * `coarse` - coarse
                 *     * `normal` - normal
                 *     * `fine` - fine
                 */
                fineness?: "coarse" | "normal" | "fine";
                /**
                 * @description * `step` - step
                 *     * `stl` - stl
                 *     * `obj` - obj
                 *     * `inp` - inp
                 *     * `vtu` - vtu
                 */
                kind: "step" | "stl" | "obj" | "inp" | "vtu";
                /**
                 * @description * `intact` - intact
                 *     * `damaged` - damaged
                 */
                state?: "intact" | "damaged";
                /**
                 * @description STEP is in mm.
                 *
                 *     * `m` - m
                 *     * `mm` - mm
                 */
                unit?: "m" | "mm";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    inspections_indicators_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Indicators"];
                };
            };
        };
    };
    inspections_misplaced_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedMisplacedList"];
                };
            };
        };
    };
    inspections_people_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedPersonList"];
                };
            };
        };
    };
    inspections_propose_zones_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    inspections_quantities_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Totals"];
                };
            };
        };
    };
    inspections_ratings_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedRatingList"];
                };
            };
        };
    };
    inspections_ratings_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewRatingRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewRatingRequest"];
                "multipart/form-data": components["schemas"]["NewRatingRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rating"];
                };
            };
        };
    };
    inspections_repairs_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedRepairList"];
                };
            };
        };
    };
    "inspections_report.pdf_retrieve": {
        parameters: {
            query?: {
                /** @description `en` or `de`. By default, the reader's. */
                language?: string;
                /** @description An approved revision. By default, the present one. */
                revision?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                };
            };
        };
    };
    "inspections_report.pdf_create": {
        parameters: {
            query?: {
                /** @description `en` or `de`. By default, the reader's. */
                language?: string;
                /** @description An approved revision. By default, the present one. */
                revision?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    inspections_restore_rating_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["WithdrawnRatingRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["WithdrawnRatingRequest"];
                "multipart/form-data": components["schemas"]["WithdrawnRatingRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Rating"];
                };
            };
        };
    };
    inspections_return_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["ReasonRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ReasonRequest"];
                "multipart/form-data": components["schemas"]["ReasonRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Inspection"];
                };
            };
        };
    };
    inspections_scans_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["FileRequest"];
                "application/json": components["schemas"]["FileRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Scan"];
                };
            };
        };
    };
    inspections_sections_retrieve: {
        parameters: {
            query: {
                /** @description Along its shorter side. */
                crosswise?: boolean;
                /** @description A GlobalId. */
                element: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CrossSections"];
                };
            };
        };
    };
    inspections_sheets_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSheetRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewSheetRequest"];
                "multipart/form-data": components["schemas"]["NewSheetRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Sheet"];
                };
            };
        };
    };
    inspections_state_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["State"];
                };
            };
        };
    };
    inspections_submit_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Inspection"];
                };
            };
        };
    };
    inspections_use_current_models_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Inspection"];
                };
            };
        };
    };
    inventory_imports_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedInventoryImportList"];
                };
            };
        };
    };
    inventory_imports_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["NewInventoryRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InventoryImport"];
                };
            };
        };
    };
    inventory_imports_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InventoryImport"];
                };
            };
        };
    };
    inventory_imports_repeat_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["InventoryChoicesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["InventoryChoicesRequest"];
                "multipart/form-data": components["schemas"]["InventoryChoicesRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InventoryImport"];
                };
            };
        };
    };
    inventory_imports_undo_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["InventoryImport"];
                };
            };
        };
    };
    invitations_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedInvitationList"];
                };
            };
        };
    };
    invitations_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewInvitationRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewInvitationRequest"];
                "multipart/form-data": components["schemas"]["NewInvitationRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedLink"];
                };
            };
        };
    };
    invitations_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    jobs_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
        };
    };
    jobs_cancel_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Job"];
                };
            };
        };
    };
    jobs_file_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    listed_elements_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedListedElementChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedListedElementChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedListedElementChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ListedElement"];
                };
            };
        };
    };
    mail_list: {
        parameters: {
            query?: {
                organisation?: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                /**
                 * @description * `waiting` - Waiting
                 *     * `sending` - Being sent
                 *     * `failed` - Failed
                 */
                status?: "waiting" | "sending" | "failed";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedMailList"];
                };
            };
        };
    };
    mail_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    mail_send_again_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    mail_send_all_again_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AllMailRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["AllMailRequest"];
                "multipart/form-data": components["schemas"]["AllMailRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MailCount"];
                };
            };
        };
    };
    measures_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedMeasureList"];
                };
            };
        };
    };
    measures_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewMeasureRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewMeasureRequest"];
                "multipart/form-data": components["schemas"]["NewMeasureRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Measure"];
                };
            };
        };
    };
    measures_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    measures_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedMeasureChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedMeasureChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedMeasureChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Measure"];
                };
            };
        };
    };
    measures_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Measure"];
                };
            };
        };
    };
    meshes_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Mesh"];
                };
            };
        };
    };
    meshes_original_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    models_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Model"];
                };
            };
        };
    };
    models_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    models_chunks_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                checksum: string;
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "model/gltf-binary": string;
                };
            };
        };
    };
    models_convert_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Queued"];
                };
            };
        };
    };
    models_elements_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
                step_id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ElementDetails"];
                };
            };
        };
    };
    "models_enriched.ifc_retrieve": {
        parameters: {
            query?: {
                form?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-step": string;
                };
            };
        };
    };
    "models_enriched.ifc_create": {
        parameters: {
            query?: {
                form?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    models_frame_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["MeshFrameRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["MeshFrameRequest"];
                "multipart/form-data": components["schemas"]["MeshFrameRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RevisedMesh"];
                };
            };
        };
    };
    models_imports_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ModelImportRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ModelImportRequest"];
                "multipart/form-data": components["schemas"]["ModelImportRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Uploaded"];
                };
            };
        };
    };
    models_original_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    models_tree_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": [
                        number,
                        number | null,
                        string,
                        string,
                        string,
                        components["schemas"]["Layer"] | null
                    ][];
                };
            };
        };
    };
    organisations_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedOrganisationList"];
                };
            };
        };
    };
    organisations_assumptions_retrieve: {
        parameters: {
            query: {
                /**
                 * @description * `kuba` - kuba
                 *     * `de` - de
                 *     * `nbi` - nbi
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scale: "kuba" | "de" | "nbi" | "us" | "rs";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assumed"];
                };
            };
        };
    };
    organisations_assumptions_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AssumptionsRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["AssumptionsRequest"];
                "multipart/form-data": components["schemas"]["AssumptionsRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Assumed"];
                };
            };
        };
    };
    organisations_network_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Network"];
                };
            };
        };
    };
    organisations_network_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NetworkChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NetworkChangeRequest"];
                "multipart/form-data": components["schemas"]["NetworkChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Network"];
                };
            };
        };
    };
    organisations_role_rules_retrieve: {
        parameters: {
            query?: {
                /**
                 * @description * `tbm` - tbm
                 *     * `bridge` - bridge
                 */
                rules?: "tbm" | "bridge";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OwnRules"];
                };
            };
        };
    };
    organisations_role_rules_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OwnRulesChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["OwnRulesChangeRequest"];
                "multipart/form-data": components["schemas"]["OwnRulesChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["OwnRules"];
                };
            };
        };
    };
    organisations_tiles_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tiles"];
                };
            };
        };
    };
    organisations_tiles_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["NewTilesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewTilesRequest"];
                "multipart/form-data": components["schemas"]["NewTilesRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Tiles"];
                };
            };
        };
    };
    organisations_two_factor_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Requirement"];
                };
            };
        };
    };
    organisations_two_factor_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewRequirementRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewRequirementRequest"];
                "multipart/form-data": components["schemas"]["NewRequirementRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Requirement"];
                };
            };
        };
    };
    organisations_unit_costs_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedUnitCostList"];
                };
            };
        };
    };
    photos_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    photos_decal_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Decal"];
                };
            };
        };
    };
    photos_draw_crack_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DrawnCrackRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["DrawnCrackRequest"];
                "multipart/form-data": components["schemas"]["DrawnCrackRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Finding"];
                };
            };
        };
    };
    photos_layers_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedLayersChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedLayersChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedLayersChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Photo"];
                };
            };
        };
    };
    photos_line_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["PhotoLineRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PhotoLineRequest"];
                "multipart/form-data": components["schemas"]["PhotoLineRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ModelLine"];
                };
            };
        };
    };
    photos_measure_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MeasuringRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["MeasuringRequest"];
                "multipart/form-data": components["schemas"]["MeasuringRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Measuring"];
                };
            };
        };
    };
    photos_original_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "*/*": string;
                };
            };
        };
    };
    photos_preview_retrieve: {
        parameters: {
            query?: {
                /** @description Of a PDF. */
                page?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    photos_rectified_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/webp": string;
                };
            };
        };
    };
    photos_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Photo"];
                };
            };
        };
    };
    photos_thumbnail_retrieve: {
        parameters: {
            query?: {
                /** @description Of a PDF. */
                page?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    photos_tile_retrieve: {
        parameters: {
            query: {
                column: number;
                /** @description 0 has the original's pixels, and each further one half as many a side. */
                level: number;
                row: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "image/jpeg": string;
                };
            };
        };
    };
    photos_trace_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TracingRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["TracingRequest"];
                "multipart/form-data": components["schemas"]["TracingRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Mark"];
                };
            };
        };
    };
    photos_duplicates_list: {
        parameters: {
            query: {
                finding?: number;
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedPhotoDuplicatesList"];
                };
            };
        };
    };
    questions_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedQuestionList"];
                };
            };
        };
    };
    questions_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewQuestionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewQuestionRequest"];
                "multipart/form-data": components["schemas"]["NewQuestionRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Question"];
                };
            };
        };
    };
    questions_answer_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AnswerRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["AnswerRequest"];
                "multipart/form-data": components["schemas"]["AnswerRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Question"];
                };
            };
        };
    };
    ratings_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    reviews_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedReviewList"];
                };
            };
        };
    };
    reviews_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OfInspectionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["OfInspectionRequest"];
                "multipart/form-data": components["schemas"]["OfInspectionRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
        };
    };
    reviews_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
        };
    };
    reviews_ask_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["AskingRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["AskingRequest"];
                "multipart/form-data": components["schemas"]["AskingRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
        };
    };
    reviews_chair_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
        };
    };
    reviews_close_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
        };
    };
    reviews_go_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["GoRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["GoRequest"];
                "multipart/form-data": components["schemas"]["GoRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
        };
    };
    reviews_lead_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["LeadRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["LeadRequest"];
                "multipart/form-data": components["schemas"]["LeadRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Review"];
                };
            };
        };
    };
    reviews_minutes_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Minutes"];
                };
            };
        };
    };
    "reviews_minutes.pdf_retrieve": {
        parameters: {
            query?: {
                /** @description `en` or `de`. By default, the reader's. */
                language?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/pdf": string;
                };
            };
        };
    };
    "reviews_minutes.pdf_create": {
        parameters: {
            query?: {
                /** @description `en` or `de`. By default, the reader's. */
                language?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    rule_sets_list: {
        parameters: {
            query?: {
                /** @description By default your only one. */
                organisation?: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedRuleSetList"];
                };
            };
        };
    };
    rule_sets_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["NewRuleSetRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["RuleSet"];
                };
            };
        };
    };
    rule_sets_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    rule_sets_original_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    scans_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedScanList"];
                };
            };
        };
    };
    scans_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Scan"];
                };
            };
        };
    };
    scans_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    scans_as_built_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["OfElementRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["OfElementRequest"];
                "multipart/form-data": components["schemas"]["OfElementRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    scans_compare_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["ComparisonWishesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["ComparisonWishesRequest"];
                "multipart/form-data": components["schemas"]["ComparisonWishesRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Scan"];
                };
            };
        };
    };
    scans_nodes_list: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Node"][];
                };
            };
        };
    };
    scans_original_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    scans_points_retrieve: {
        parameters: {
            query?: {
                /** @description The scan's `version`, to tell answers apart in a cache. */
                v?: string;
            };
            header?: never;
            path: {
                id: string;
                node: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    scans_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Scan"];
                };
            };
        };
    };
    scans_sections_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SlicingRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["SlicingRequest"];
                "multipart/form-data": components["schemas"]["SlicingRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    scans_unseen_retrieve: {
        parameters: {
            query?: {
                /** @description The scan's `version`, to tell answers apart in a cache. */
                v?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    schemes_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SchemeList"];
                };
            };
        };
    };
    seals_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedSealList"];
                };
            };
        };
    };
    seals_snapshot_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": {
                        [key: string]: unknown;
                    };
                };
            };
        };
    };
    seals_verify_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Verdict"];
                };
            };
        };
    };
    segments_list: {
        parameters: {
            query: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                structure: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedSegmentList"];
                };
            };
        };
    };
    segments_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewSegmentRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewSegmentRequest"];
                "multipart/form-data": components["schemas"]["NewSegmentRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Segment"];
                };
            };
        };
    };
    segments_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    segments_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedSegmentNameRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedSegmentNameRequest"];
                "multipart/form-data": components["schemas"]["PatchedSegmentNameRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Segment"];
                };
            };
        };
    };
    stock_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StockedDetail"];
                };
            };
        };
    };
    stock_export_retrieve: {
        parameters: {
            query: {
                /** @description Of that scale. */
                band?: number;
                /** @description south,west,north,east */
                bounds?: string;
                /** @description A finding type's code. */
                damage?: string;
                /** @description That damage alone sets the rating, from this value. */
                deciding?: number;
                /**
                 * @description `xml` is the FHWA's, of elements.
                 *
                 *     * `csv` - csv
                 *     * `xlsx` - xlsx
                 *     * `xml` - xml
                 */
                file: "csv" | "xlsx" | "xml";
                grade?: number;
                /**
                 * @description A kind of damage, or `none`.
                 *
                 *     * `crack` - crack
                 *     * `spall` - spall
                 *     * `delamination` - delamination
                 *     * `freeze-thaw` - freeze-thaw
                 *     * `efflorescence` - efflorescence
                 *     * `scaling` - scaling
                 *     * `abrasion` - abrasion
                 *     * `none` - none
                 */
                kind?: "crack" | "spall" | "delamination" | "freeze-thaw" | "efflorescence" | "scaling" | "abrasion" | "none";
                /**
                 * @description * `submitted` - submitted
                 *     * `unrated` - unrated
                 *     * `worsening` - worsening
                 *     * `faulty_position` - faulty_position
                 *     * `unplaced` - unplaced
                 *     * `due` - due
                 *     * `overdue` - overdue
                 */
                only?: "submitted" | "unrated" | "worsening" | "faulty_position" | "unplaced" | "due" | "overdue" | "";
                /**
                 * @description * `name` - name
                 *     * `worst` - worst
                 *     * `worsening` - worsening
                 *     * `oldest` - oldest
                 */
                order?: "name" | "worst" | "worsening" | "oldest" | "";
                organisation?: number;
                /**
                 * @description As `only=unplaced`, beside another `only`.
                 *
                 *     * `missing` - missing
                 */
                position?: "missing";
                /**
                 * @description * `kuba` - kuba
                 *     * `de` - de
                 *     * `nbi` - nbi
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scale?: "kuba" | "de" | "nbi" | "us" | "rs" | "";
                /**
                 * @description Of the findings.
                 *
                 *     * `kuba` - kuba
                 *     * `de` - de
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scheme?: "kuba" | "de" | "us" | "rs";
                search?: string;
                /** @description Of the inspection that is due. By default any. */
                type?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    stock_export_create: {
        parameters: {
            query: {
                /** @description Of that scale. */
                band?: number;
                /** @description south,west,north,east */
                bounds?: string;
                /** @description A finding type's code. */
                damage?: string;
                /** @description That damage alone sets the rating, from this value. */
                deciding?: number;
                /**
                 * @description `xml` is the FHWA's, of elements.
                 *
                 *     * `csv` - csv
                 *     * `xlsx` - xlsx
                 *     * `xml` - xml
                 */
                file: "csv" | "xlsx" | "xml";
                grade?: number;
                /**
                 * @description A kind of damage, or `none`.
                 *
                 *     * `crack` - crack
                 *     * `spall` - spall
                 *     * `delamination` - delamination
                 *     * `freeze-thaw` - freeze-thaw
                 *     * `efflorescence` - efflorescence
                 *     * `scaling` - scaling
                 *     * `abrasion` - abrasion
                 *     * `none` - none
                 */
                kind?: "crack" | "spall" | "delamination" | "freeze-thaw" | "efflorescence" | "scaling" | "abrasion" | "none";
                /**
                 * @description * `submitted` - submitted
                 *     * `unrated` - unrated
                 *     * `worsening` - worsening
                 *     * `faulty_position` - faulty_position
                 *     * `unplaced` - unplaced
                 *     * `due` - due
                 *     * `overdue` - overdue
                 */
                only?: "submitted" | "unrated" | "worsening" | "faulty_position" | "unplaced" | "due" | "overdue" | "";
                /**
                 * @description * `name` - name
                 *     * `worst` - worst
                 *     * `worsening` - worsening
                 *     * `oldest` - oldest
                 */
                order?: "name" | "worst" | "worsening" | "oldest" | "";
                organisation?: number;
                /**
                 * @description As `only=unplaced`, beside another `only`.
                 *
                 *     * `missing` - missing
                 */
                position?: "missing";
                /**
                 * @description * `kuba` - kuba
                 *     * `de` - de
                 *     * `nbi` - nbi
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scale?: "kuba" | "de" | "nbi" | "us" | "rs" | "";
                /**
                 * @description Of the findings.
                 *
                 *     * `kuba` - kuba
                 *     * `de` - de
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scheme?: "kuba" | "de" | "us" | "rs";
                search?: string;
                /** @description Of the inspection that is due. By default any. */
                type?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    stock_forecast_retrieve: {
        parameters: {
            query?: {
                /** @description By default, that of your largest stock. */
                organisation?: number;
                /**
                 * @description * `kuba` - kuba
                 *     * `de` - de
                 *     * `nbi` - nbi
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scale?: "kuba" | "de" | "nbi" | "us" | "rs";
                years?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Forecast"];
                };
            };
        };
    };
    stock_map_list: {
        parameters: {
            query?: {
                /** @description Of that scale. */
                band?: number;
                /** @description south,west,north,east */
                bounds?: string;
                /** @description A finding type's code. */
                damage?: string;
                /** @description That damage alone sets the rating, from this value. */
                deciding?: number;
                grade?: number;
                /**
                 * @description A kind of damage, or `none`.
                 *
                 *     * `crack` - crack
                 *     * `spall` - spall
                 *     * `delamination` - delamination
                 *     * `freeze-thaw` - freeze-thaw
                 *     * `efflorescence` - efflorescence
                 *     * `scaling` - scaling
                 *     * `abrasion` - abrasion
                 *     * `none` - none
                 */
                kind?: "crack" | "spall" | "delamination" | "freeze-thaw" | "efflorescence" | "scaling" | "abrasion" | "none";
                /**
                 * @description * `submitted` - submitted
                 *     * `unrated` - unrated
                 *     * `worsening` - worsening
                 *     * `faulty_position` - faulty_position
                 *     * `unplaced` - unplaced
                 *     * `due` - due
                 *     * `overdue` - overdue
                 */
                only?: "submitted" | "unrated" | "worsening" | "faulty_position" | "unplaced" | "due" | "overdue" | "";
                /**
                 * @description * `name` - name
                 *     * `worst` - worst
                 *     * `worsening` - worsening
                 *     * `oldest` - oldest
                 */
                order?: "name" | "worst" | "worsening" | "oldest" | "";
                organisation?: number;
                /**
                 * @description As `only=unplaced`, beside another `only`.
                 *
                 *     * `missing` - missing
                 */
                position?: "missing";
                /**
                 * @description * `kuba` - kuba
                 *     * `de` - de
                 *     * `nbi` - nbi
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scale?: "kuba" | "de" | "nbi" | "us" | "rs" | "";
                /**
                 * @description Of the findings.
                 *
                 *     * `kuba` - kuba
                 *     * `de` - de
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scheme?: "kuba" | "de" | "us" | "rs";
                search?: string;
                /** @description Of the inspection that is due. By default any. */
                type?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["MapLayer"][];
                };
            };
        };
    };
    stock_overview_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Overview"];
                };
            };
        };
    };
    stock_plan_retrieve: {
        parameters: {
            query: {
                /** @description For each year. What is left of it lapses. */
                budget: string;
                /** @description Other budgets. */
                compare?: string[];
                currency?: string;
                /** @description By default this year or, from October on, the next. */
                first_year?: number;
                horizon?: number;
                /** @description By default, that of your largest stock. */
                organisation?: number;
                /** @description Ignore the years already planned. */
                replan?: boolean;
                /**
                 * @description * `kuba` - kuba
                 *     * `de` - de
                 *     * `nbi` - nbi
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scale?: "kuba" | "de" | "nbi" | "us" | "rs";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Plan"];
                };
            };
        };
    };
    "stock_plan.csv_retrieve": {
        parameters: {
            query: {
                /** @description For each year. What is left of it lapses. */
                budget: string;
                /** @description Other budgets. */
                compare?: string[];
                currency?: string;
                /** @description By default this year or, from October on, the next. */
                first_year?: number;
                horizon?: number;
                /** @description By default, that of your largest stock. */
                organisation?: number;
                /** @description Ignore the years already planned. */
                replan?: boolean;
                /**
                 * @description * `kuba` - kuba
                 *     * `de` - de
                 *     * `nbi` - nbi
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scale?: "kuba" | "de" | "nbi" | "us" | "rs";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
        };
    };
    "stock_plan.xlsx_retrieve": {
        parameters: {
            query: {
                /** @description For each year. What is left of it lapses. */
                budget: string;
                /** @description Other budgets. */
                compare?: string[];
                currency?: string;
                /** @description By default this year or, from October on, the next. */
                first_year?: number;
                horizon?: number;
                /** @description By default, that of your largest stock. */
                organisation?: number;
                /** @description Ignore the years already planned. */
                replan?: boolean;
                /**
                 * @description * `kuba` - kuba
                 *     * `de` - de
                 *     * `nbi` - nbi
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scale?: "kuba" | "de" | "nbi" | "us" | "rs";
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
        };
    };
    stock_plan_adopt_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AdoptRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["AdoptRequest"];
                "multipart/form-data": components["schemas"]["AdoptRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Adoption"];
                };
            };
        };
    };
    stock_plan_adoptions_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedStandingAdoptionList"];
                };
            };
        };
    };
    stock_plan_undo_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["AdoptionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["AdoptionRequest"];
                "multipart/form-data": components["schemas"]["AdoptionRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Adoption"];
                };
            };
        };
    };
    stock_statistics_retrieve: {
        parameters: {
            query?: {
                /**
                 * @description `kind` joins the types that offer the same measurements.
                 *
                 *     * `kind` - kind
                 *     * `type` - type
                 */
                by?: "kind" | "type";
                /**
                 * @description By default the most used.
                 *
                 *     * `kuba` - kuba
                 *     * `de` - de
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scheme?: "kuba" | "de" | "us" | "rs";
                /** @description The least rating that counts for severity. */
                threshold?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Statistics"];
                };
            };
        };
    };
    stock_structures_list: {
        parameters: {
            query?: {
                /** @description Of that scale. */
                band?: number;
                /** @description south,west,north,east */
                bounds?: string;
                /** @description A finding type's code. */
                damage?: string;
                /** @description That damage alone sets the rating, from this value. */
                deciding?: number;
                grade?: number;
                /**
                 * @description A kind of damage, or `none`.
                 *
                 *     * `crack` - crack
                 *     * `spall` - spall
                 *     * `delamination` - delamination
                 *     * `freeze-thaw` - freeze-thaw
                 *     * `efflorescence` - efflorescence
                 *     * `scaling` - scaling
                 *     * `abrasion` - abrasion
                 *     * `none` - none
                 */
                kind?: "crack" | "spall" | "delamination" | "freeze-thaw" | "efflorescence" | "scaling" | "abrasion" | "none";
                /**
                 * @description * `submitted` - submitted
                 *     * `unrated` - unrated
                 *     * `worsening` - worsening
                 *     * `faulty_position` - faulty_position
                 *     * `unplaced` - unplaced
                 *     * `due` - due
                 *     * `overdue` - overdue
                 */
                only?: "submitted" | "unrated" | "worsening" | "faulty_position" | "unplaced" | "due" | "overdue" | "";
                /**
                 * @description * `name` - name
                 *     * `worst` - worst
                 *     * `worsening` - worsening
                 *     * `oldest` - oldest
                 */
                order?: "name" | "worst" | "worsening" | "oldest" | "";
                organisation?: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                /**
                 * @description As `only=unplaced`, beside another `only`.
                 *
                 *     * `missing` - missing
                 */
                position?: "missing";
                /**
                 * @description * `kuba` - kuba
                 *     * `de` - de
                 *     * `nbi` - nbi
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scale?: "kuba" | "de" | "nbi" | "us" | "rs" | "";
                /**
                 * @description Of the findings.
                 *
                 *     * `kuba` - kuba
                 *     * `de` - de
                 *     * `us` - us
                 *     * `rs` - rs
                 */
                scheme?: "kuba" | "de" | "us" | "rs";
                search?: string;
                /** @description Of the inspection that is due. By default any. */
                type?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedStockedList"];
                };
            };
        };
    };
    structures_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                search?: string;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedStructureList"];
                };
            };
        };
    };
    structures_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewStructureRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewStructureRequest"];
                "multipart/form-data": components["schemas"]["NewStructureRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Structure"];
                };
            };
        };
    };
    structures_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Structure"];
                };
            };
        };
    };
    structures_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    structures_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedInventoryChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedInventoryChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedInventoryChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Structure"];
                };
            };
        };
    };
    structures_closable_drafts_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedClosableList"];
                };
            };
        };
    };
    structures_close_history_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["HistoryStepRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["HistoryStepRequest"];
                "multipart/form-data": components["schemas"]["HistoryStepRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    structures_condition_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["StructureCondition"];
                };
            };
        };
    };
    structures_correct_roles_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["CorrectionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["CorrectionRequest"];
                "multipart/form-data": components["schemas"]["CorrectionRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    structures_documents_list: {
        parameters: {
            query: {
                /** @description A GlobalId. */
                element: string;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedDocumentList"];
                };
            };
        };
    };
    structures_documents_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["NewElementDocumentRequest"];
                "application/json": components["schemas"]["NewElementDocumentRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Document"];
                };
            };
        };
    };
    structures_draw_model_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    structures_drawing_uploads_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedDrawingUploadList"];
                };
            };
        };
    };
    structures_drawings_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedDrawingList"];
                };
            };
        };
    };
    structures_drawings_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["NewDrawingRequest"];
                "application/json": components["schemas"]["NewDrawingRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    structures_drive_retrieve: {
        parameters: {
            query?: {
                /** @description In place of the stored. */
                driven_m?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Drive"];
                };
            };
        };
    };
    structures_drive_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedDriveChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedDriveChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedDriveChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DriveSetting"];
                };
            };
        };
    };
    "structures_drive.ifc_retrieve": {
        parameters: {
            query?: {
                /** @description In place of the stored. */
                driven_m?: number;
                /**
                 * @description * `standard` - standard
                 *     * `paper` - paper
                 */
                form?: "standard" | "paper";
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-step": string;
                };
            };
        };
    };
    structures_drive_axis_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "multipart/form-data": components["schemas"]["AxisTableRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["DriveSetting"];
                };
            };
        };
    };
    structures_drive_scene_retrieve: {
        parameters: {
            query?: {
                /** @description In place of the stored. */
                driven_m?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "model/gltf-binary": string;
                };
            };
        };
    };
    structures_element_list_retrieve: {
        parameters: {
            query?: {
                /** @description For its models, in place of the current ones. */
                inspection?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ElementList"];
                };
            };
        };
    };
    structures_element_list_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewListedElementRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewListedElementRequest"];
                "multipart/form-data": components["schemas"]["NewListedElementRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ListedElement"];
                };
            };
        };
    };
    structures_element_matches_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["MatchChoicesRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["MatchChoicesRequest"];
                "multipart/form-data": components["schemas"]["MatchChoicesRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["ElementList"];
                };
            };
        };
    };
    structures_element_roles_list: {
        parameters: {
            query?: {
                /** @description A GlobalId. */
                element?: string;
                /** @description For its models, in place of the current ones. */
                inspection?: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                role?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedElementRoleList"];
                };
            };
        };
    };
    structures_elements_list: {
        parameters: {
            query?: {
                /** @description Use its models, not the current ones. */
                inspection?: number;
                /** @description Leave out the listed elements. */
                modelled?: boolean;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                search?: string;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedElementList"];
                };
            };
        };
    };
    "structures_export.csv_retrieve": {
        parameters: {
            query?: {
                /** @description `findings`, or the name of a rating sheet. By default the findings or, if there are none, the first sheet that is filled in. */
                sheet?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "text/csv": string;
                };
            };
        };
    };
    "structures_export.csv_create": {
        parameters: {
            query?: {
                /** @description `findings`, or the name of a rating sheet. By default the findings or, if there are none, the first sheet that is filled in. */
                sheet?: string;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    "structures_export.ifc_retrieve": {
        parameters: {
            query?: {
                /**
                 * @description Voiding features, separate contexts, or the damage without the model.
                 *
                 *     * `voids` - voids
                 *     * `contexts` - contexts
                 *     * `overlay` - overlay
                 */
                geometry?: "voids" | "contexts" | "overlay";
                /** @description Of several, the one to keep word for word. */
                model?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/x-step": string;
                };
            };
        };
    };
    "structures_export.ifc_create": {
        parameters: {
            query?: {
                /**
                 * @description Voiding features, separate contexts, or the damage without the model.
                 *
                 *     * `voids` - voids
                 *     * `contexts` - contexts
                 *     * `overlay` - overlay
                 */
                geometry?: "voids" | "contexts" | "overlay";
                /** @description Of several, the one to keep word for word. */
                model?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    "structures_export.ifczip_retrieve": {
        parameters: {
            query?: {
                /**
                 * @description Voiding features, separate contexts, or the damage without the model.
                 *
                 *     * `voids` - voids
                 *     * `contexts` - contexts
                 *     * `overlay` - overlay
                 */
                geometry?: "voids" | "contexts" | "overlay";
                /** @description Of several, the one to keep word for word. */
                model?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/zip": string;
                };
            };
        };
    };
    "structures_export.ifczip_create": {
        parameters: {
            query?: {
                /**
                 * @description Voiding features, separate contexts, or the damage without the model.
                 *
                 *     * `voids` - voids
                 *     * `contexts` - contexts
                 *     * `overlay` - overlay
                 */
                geometry?: "voids" | "contexts" | "overlay";
                /** @description Of several, the one to keep word for word. */
                model?: number;
            };
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    "structures_export.xlsx_retrieve": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet": string;
                };
            };
        };
    };
    "structures_export.xlsx_create": {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: number;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["NoJob"];
                };
            };
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    structures_forecast_retrieve: {
        parameters: {
            query?: {
                years?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Forecast"];
                };
            };
        };
    };
    structures_generate_model_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["DesignRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["DesignRequest"];
                "multipart/form-data": components["schemas"]["DesignRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Uploaded"];
                };
            };
        };
    };
    structures_hand_over_retrieve: {
        parameters: {
            query: {
                /** @description A GlobalId. */
                element: string;
                /**
                 * @description * `coarse` - coarse
                 *     * `normal` - normal
                 *     * `fine` - fine
                 */
                fineness?: "coarse" | "normal" | "fine";
                /**
                 * @description * `step` - step
                 *     * `stl` - stl
                 *     * `obj` - obj
                 *     * `inp` - inp
                 *     * `vtu` - vtu
                 */
                kind: "step" | "stl" | "obj" | "inp" | "vtu";
                /**
                 * @description * `intact` - intact
                 *     * `damaged` - damaged
                 */
                state?: "intact" | "damaged";
                /**
                 * @description STEP is in mm.
                 *
                 *     * `m` - m
                 *     * `mm` - mm
                 */
                unit?: "m" | "mm";
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/octet-stream": string;
                };
            };
        };
    };
    structures_imports_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["NewImportRequest"];
                "application/json": components["schemas"]["NewImportRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Uploaded"];
                };
            };
        };
    };
    structures_meshes_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["FileRequest"];
                "application/json": components["schemas"]["FileRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Mesh"];
                };
            };
        };
    };
    structures_models_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedModelList"];
                };
            };
        };
    };
    structures_models_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "multipart/form-data": components["schemas"]["NewModelRequest"];
                "application/json": components["schemas"]["NewModelRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Uploaded"];
                };
            };
        };
    };
    structures_reopen_history_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["HistoryStepRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["HistoryStepRequest"];
                "multipart/form-data": components["schemas"]["HistoryStepRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    structures_roles_retrieve: {
        parameters: {
            query?: {
                /** @description For its models, in place of the current ones. */
                inspection?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Roles"];
                };
            };
        };
    };
    structures_roles_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["SearchRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["SearchRequest"];
                "multipart/form-data": components["schemas"]["SearchRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Started"];
                };
            };
        };
    };
    structures_sample_machine_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["SampleRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["SampleRequest"];
                "multipart/form-data": components["schemas"]["SampleRequest"];
            };
        };
        responses: {
            202: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["SampleQueued"];
                };
            };
        };
    };
    structures_take_back_history_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["HistoryStepRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["HistoryStepRequest"];
                "multipart/form-data": components["schemas"]["HistoryStepRequest"];
            };
        };
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    todo_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedTaskList"];
                };
            };
        };
    };
    tokens_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedTokenList"];
                };
            };
        };
    };
    tokens_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["TokenNameRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["TokenNameRequest"];
                "multipart/form-data": components["schemas"]["TokenNameRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedToken"];
                };
            };
        };
    };
    tokens_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    tokens_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedTokenNameRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedTokenNameRequest"];
                "multipart/form-data": components["schemas"]["PatchedTokenNameRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Token"];
                };
            };
        };
    };
    uploads_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedResumableList"];
                };
            };
        };
    };
    uploads_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewResumableRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewResumableRequest"];
                "multipart/form-data": components["schemas"]["NewResumableRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Resumable"];
                };
            };
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Resumable"];
                };
            };
        };
    };
    uploads_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Resumable"];
                };
            };
        };
    };
    uploads_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    uploads_partial_update: {
        parameters: {
            query?: never;
            header: {
                /** @description `sha256 BASE64` */
                "Upload-Checksum"?: string;
                "Upload-Offset": number;
            };
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/offset+octet-stream": string;
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Resumable"];
                };
            };
        };
    };
    users_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    users_password_link_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["IssuedLink"];
                };
            };
        };
    };
    users_reset_two_factor_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    users_me_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Person"];
                };
            };
        };
    };
    views_list: {
        parameters: {
            query: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                structure: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedViewList"];
                };
            };
        };
    };
    views_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewViewRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewViewRequest"];
                "multipart/form-data": components["schemas"]["NewViewRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["View"];
                };
            };
        };
    };
    views_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    work_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
                /**
                 * @description * `recommended` - recommended
                 *     * `planned` - planned
                 *     * `done` - done
                 *     * `dropped` - dropped
                 *     * `replaced` - replaced
                 */
                state?: "recommended" | "planned" | "done" | "dropped" | "replaced";
                structure?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedWorkList"];
                };
            };
        };
    };
    work_retrieve: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Work"];
                };
            };
        };
    };
    work_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedWorkChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedWorkChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedWorkChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Work"];
                };
            };
        };
    };
    work_steps_list: {
        parameters: {
            query?: {
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedWorkStepList"];
                };
            };
        };
    };
    work_undo_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["SeenRevisionRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["SeenRevisionRequest"];
                "multipart/form-data": components["schemas"]["SeenRevisionRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["Work"];
                };
            };
        };
    };
    zones_list: {
        parameters: {
            query: {
                inspection: number;
                /** @description A page number within the paginated result set. */
                page?: number;
                /** @description Number of results to return per page. */
                page_size?: number;
            };
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["PaginatedCurrentZoneList"];
                };
            };
        };
    };
    zones_create: {
        parameters: {
            query?: never;
            header?: never;
            path?: never;
            cookie?: never;
        };
        requestBody: {
            content: {
                "application/json": components["schemas"]["NewZoneRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["NewZoneRequest"];
                "multipart/form-data": components["schemas"]["NewZoneRequest"];
            };
        };
        responses: {
            201: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CurrentZone"];
                };
            };
        };
    };
    zones_destroy: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            /** @description No response body */
            204: {
                headers: {
                    [name: string]: unknown;
                };
                content?: never;
            };
        };
    };
    zones_partial_update: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: {
            content: {
                "application/json": components["schemas"]["PatchedZoneChangeRequest"];
                "application/x-www-form-urlencoded": components["schemas"]["PatchedZoneChangeRequest"];
                "multipart/form-data": components["schemas"]["PatchedZoneChangeRequest"];
            };
        };
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CurrentZone"];
                };
            };
        };
    };
    zones_restore_create: {
        parameters: {
            query?: never;
            header?: never;
            path: {
                id: string;
            };
            cookie?: never;
        };
        requestBody?: never;
        responses: {
            200: {
                headers: {
                    [name: string]: unknown;
                };
                content: {
                    "application/json": components["schemas"]["CurrentZone"];
                };
            };
        };
    };
}
