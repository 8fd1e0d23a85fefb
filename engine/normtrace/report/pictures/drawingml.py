def drawingml(picture, lang, ids):
    return ""
