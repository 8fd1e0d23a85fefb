"""From YAML files to the model: positions, schemas, editions."""
