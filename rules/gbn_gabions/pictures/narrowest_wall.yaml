pictures:
  wall: {from: wall}
