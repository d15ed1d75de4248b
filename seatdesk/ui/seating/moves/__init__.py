"""Who moves where: the offer to reseat, the moves before they are made, and the parties still to be told."""
