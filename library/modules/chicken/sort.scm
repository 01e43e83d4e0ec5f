;;; (chicken sort), of CHICKEN.

(import (srfi 95))

(export merge merge! sort sort! sorted? topological-sort)
