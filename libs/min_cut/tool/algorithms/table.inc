// Each value of `mincut edge --algorithm`, and its function. The first is the
// default.
MINCUT_ALGORITHM("auto", automatic_cut)
MINCUT_ALGORITHM("nagamochi-ibaraki", nagamochi_ibaraki_cut)
MINCUT_ALGORITHM("hao-orlin", hao_orlin_cut)
MINCUT_ALGORITHM("gabow", gabow_cut)
MINCUT_ALGORITHM("henzinger-rao-wang", henzinger_rao_wang_cut)
MINCUT_ALGORITHM("tree-packing", tree_packing_cut)
MINCUT_ALGORITHM("henzinger-li-rao-wang", henzinger_li_rao_wang_cut)
MINCUT_ALGORITHM("karger", karger_cut)
