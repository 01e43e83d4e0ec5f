;;; Derived forms.
