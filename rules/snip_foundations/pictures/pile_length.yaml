pictures:
  pile: {from: pile}
