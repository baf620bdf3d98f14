"""`--largest`: the greatest load that the members allow."""
