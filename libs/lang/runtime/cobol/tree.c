/*
 * A B+ tree of entries of one size. In a leaf, an entry's last word belongs to the caller. In a
 * branch it is the page of a child, none of whose keys is below the entry's; the key of a branch's
 * first entry is never looked at. A page is given up when it is empty, and not merged before that.
 */
#include <string.h>

#include "pager.h"

typedef struct {
  int count; /* in a free page, the next free page */
  int is_branch;
  Byte entries[PAGE_BYTES - 2 * sizeof(int)];
} Node;

static int entry_size(const Tree *tree) {
  return tree->order_bytes + sizeof(int);
}

static Byte *entry_at(const Tree *tree, Node *node, int index) {
  return node->entries + index * entry_size(tree);
}

static int child_at(const Tree *tree, Node *node, int index) {
  int child;
  memcpy(&child, entry_at(tree, node, index) + tree->order_bytes, sizeof child);
  return child;
}

/* How many entries are below a key or, with `or_equal`, not above it. */
static int count_below(const Tree *tree, Node *node, const Byte *key, int length, bool or_equal) {
  int low = node->is_branch;
  int high = node->count;
  int size = entry_size(tree);
  while (low < high) {
    int middle = (low + high) >> 1;
    if (cob_compare_bytes(node->entries + middle * size, key, length) < or_equal) low = middle + 1;
    else high = middle;
  }
  return low;
}

static bool find_in(const Tree *tree, int page, const Probe *probe, Byte *entry) {
  Node *node = cob_page(tree->pager, page, false);
  bool forward = probe->direction > 0;
  int count = node->count;
  int below = count_below(tree, node, probe->key, probe->length, probe->or_equal != forward);
  if (!node->is_branch) {
    int index = forward ? below : below - 1;
    if (index < 0 || index >= count) return false;
    memcpy(entry, entry_at(tree, node, index), entry_size(tree));
    return true;
  }
  for (int index = below - 1; index >= 0 && index < count; index += probe->direction) {
    if (find_in(tree, child_at(tree, node, index), probe, entry)) return true;
    node = cob_page(tree->pager, page, false);
  }
  return false;
}

bool cob_tree_find(const Tree *tree, const Probe *probe, Byte *entry) {
  return *tree->root != 0 && find_in(tree, *tree->root, probe, entry);
}

static Node *new_node(const Tree *tree, int *page, bool is_branch) {
  Header *header = &tree->pager->header;
  *page = header->free_page ? header->free_page : header->page_count++;
  Node *node = cob_page(tree->pager, *page, true);
  if (header->free_page) header->free_page = node->count;
  node->count = 0;
  node->is_branch = is_branch;
  return node;
}

/* Two block moves are far quicker than one overlapping copy, byte by byte. */
static void shift_entries(const Tree *tree, Node *node, int from, int to) {
  static Byte spare[PAGE_BYTES];
  int size = (node->count - from) * entry_size(tree);
  memcpy(spare, entry_at(tree, node, from), size);
  memcpy(entry_at(tree, node, to), spare, size);
  node->count += to - from;
}

static void add_entry(const Tree *tree, Node *node, int index, const Byte *entry) {
  shift_entries(tree, node, index, index + 1);
  memcpy(entry_at(tree, node, index), entry, entry_size(tree));
}

/* Gives whether the page was split. `entry` is then the one that its parent needs. */
static bool insert_in(const Tree *tree, int page, Byte *entry, bool is_last) {
  Node *node = cob_page(tree->pager, page, false);
  int index = count_below(tree, node, entry, tree->order_bytes, true);
  is_last &= index == node->count;
  if (node->is_branch && !insert_in(tree, child_at(tree, node, index - 1), entry, is_last))
    return false;
  node = cob_page(tree->pager, page, true);
  if ((node->count + 1) * entry_size(tree) <= sizeof node->entries) {
    add_entry(tree, node, index, entry);
    return false;
  }
  /* A file that is loaded in order leaves its pages full. */
  int kept = is_last ? node->count : node->count / 2;
  int right_page;
  Node *right = new_node(tree, &right_page, node->is_branch);
  right->count = node->count - kept;
  memcpy(right->entries, entry_at(tree, node, kept), right->count * entry_size(tree));
  node->count = kept;
  if (index < kept) add_entry(tree, node, index, entry);
  else add_entry(tree, right, index - kept, entry);
  memcpy(entry, right->entries, tree->order_bytes);
  memcpy(entry + tree->order_bytes, &right_page, sizeof right_page);
  return true;
}

void cob_tree_insert(const Tree *tree, const Byte *entry) {
  Byte rising[LONGEST_ENTRY];
  memcpy(rising, entry, entry_size(tree));
  if (*tree->root == 0) new_node(tree, tree->root, false);
  int old_root = *tree->root;
  if (!insert_in(tree, old_root, rising, true)) return;
  Node *root = new_node(tree, tree->root, true);
  add_entry(tree, root, 0, rising);
  memcpy(rising + tree->order_bytes, &old_root, sizeof old_root);
  add_entry(tree, root, 0, rising);
}

/* Gives whether the page became empty, and was freed. */
static bool remove_in(const Tree *tree, int page, const Byte *entry) {
  Node *node = cob_page(tree->pager, page, false);
  int index = count_below(tree, node, entry, tree->order_bytes, true) - 1;
  if (index < 0 || (node->is_branch && !remove_in(tree, child_at(tree, node, index), entry)))
    return false;
  node = cob_page(tree->pager, page, true);
  shift_entries(tree, node, index + 1, index);
  if (node->count > 0) return false;
  node->count = tree->pager->header.free_page;
  tree->pager->header.free_page = page;
  return true;
}

void cob_tree_remove(const Tree *tree, const Byte *entry) {
  if (remove_in(tree, *tree->root, entry)) *tree->root = 0;
}
