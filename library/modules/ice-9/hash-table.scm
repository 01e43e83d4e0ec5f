;;; (ice-9 hash-table), of Guile.

(export alist->hash-table alist->hashq-table alist->hashv-table alist->hashx-table)
