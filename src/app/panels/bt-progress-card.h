/* Shows the long work that is under way, and lets the user stop it: a job of the queue, or else the
 * refinement of a draft. */
#pragma once

#include "jobs/bt-job-queue.h"
#include "panels/bt-panel.h"

#define BT_TYPE_PROGRESS_CARD (bt_progress_card_get_type ())
G_DECLARE_FINAL_TYPE (BtProgressCard, bt_progress_card, BT, PROGRESS_CARD, BtPanel)

/* Call it once, before the card is shown. It keeps a reference. */
void bt_progress_card_set_queue (BtProgressCard *self, BtJobQueue *queue);
