def svg(picture, lang):
    return ""
