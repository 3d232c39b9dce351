def cells(body):
    return [cell for section in body["sections"] for row in section["rows"] for cell in row["cells"]]


def typed(inputs):
    """A reply's inputs, as they would be sent."""
    return {name: f"{v['value']} {v['unit']}" if isinstance(v, dict) else v for name, v in inputs.items()}
