markup: markdown
langs:
  fr:
    yaml: "*YAML*"
