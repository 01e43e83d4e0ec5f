;;; (chicken sort), of CHICKEN.

(export merge merge! sort sort! sorted? topological-sort)
