pictures:
  girder: {from: girder}
