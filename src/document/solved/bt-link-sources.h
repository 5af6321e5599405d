/* Gathers the outlines that each link of a document is made from, part by part. */
#pragma once

#include "model/bt-lineage.h"
#include "solved/bt-yield.h"

typedef struct {
  const BtDocument *document;
  const BtLineage *lineage;
  const BtYield *const *yields; /* for each curve; that of every source is there */

  /* Private. */
  GHashTable *parts; /* from a part's name to its plain curves' outlines; made when needed */
  double spent;
} BtGathering;

/* The recipe of a link. The links of one document share a budget, beyond which they are refused. */
BtRecipe bt_gathering_recipe (BtGathering *gathering, int link);
void bt_gathering_clear (BtGathering *gathering);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (BtGathering, bt_gathering_clear)
