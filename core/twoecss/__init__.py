"""The smallest 2-edge-connected spanning subgraph, approximated step by step."""
