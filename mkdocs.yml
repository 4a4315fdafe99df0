# pip install -e ".[docs]", and then `mkdocs serve` or `mkdocs build --strict`.
site_name: siddhanta
site_description: Sanskrit astronomical texts, each computed by its own rules and measured against the sky

# Give each new page under docs/ one line here. scripts/site_hooks.py makes the pages marked "made".
nav:
  - Start:
      - About: index.md # made from README.md
      - getting-started.md
      - workbench.md
      - conventions.md
  - Compare texts:
      - comparing.md
      - report.md
      - dating.md
      - eclipses.md
      - events.md
      - models.md
      - paramesvara-eclipses.md
      - "Notebook: did his corrections help?": notebooks/paramesvara.md # made from the .ipynb
  - Check a source:
      - calendar.md
      - searching.md
      - written-dates.md
      - records.md
      - attribution.md
      - identify.md
      - fit.md
  - Add a text:
      - tutorial-canon.md
      - canon-format.md
      - tutorial-plugin.md
      - interfaces.md
      - verify.md
      - mixing.md
  - The texts:
      - texts/suryasiddhanta.md
      - texts/aryabhatiya.md
      - texts/goladipika.md
      - texts/tantrasangraha.md
      - texts/sarvananda.md
      - texts/sarvananda-eclipses.md
      - texts/sarvananda-phenomena.md
      - texts/canons.md
      - texts/vakya.md
      - texts/almagest.md
      - sky.md
  - Reference:
      - commands.md # made from the commands' help
      - api.md
      - Python reference: [] # made from the docstrings of the names in api.md
      - glossary.md
      - bibliography.md
  - The project: # CHANGELOG.md and CONTRIBUTING.md are added here
      - architecture.md
      - speed.md

hooks:
  - scripts/site_hooks.py
use_directory_urls: false # so that the built pages also open from a disk
validation:
  omitted_files: warn
  absolute_links: warn
  unrecognized_links: warn
  anchors: warn

theme:
  name: material
  font: false # nothing is loaded from the network
  features: [content.code.copy, navigation.footer, navigation.tabs, search.highlight, toc.follow]
  palette:
    - media: "(prefers-color-scheme: light)"
      scheme: default
    - media: "(prefers-color-scheme: dark)"
      scheme: slate
extra_css: [site.css]

markdown_extensions:
  - pymdownx.highlight
  - pymdownx.superfences
  - toc:
      permalink: true
      toc_depth: 3
      slugify: !!python/object/apply:pymdownx.slugs.slugify { kwds: { case: lower } } # as GitHub does

plugins:
  - search
  - mkdocstrings:
      handlers:
        python:
          options:
            docstring_style: numpy
            docstring_section_style: list
            # It cannot see the arguments of an attrs class. tests/test_docstrings.py checks them all.
            docstring_options: { warn_missing_types: false, warn_unknown_params: false }
            filters: ["!^_"]
            members_order: source
            merge_init_into_class: true
            separate_signature: true
            show_root_full_path: false
            show_root_heading: true
            show_signature_annotations: true
            show_source: false
            show_symbol_type_heading: true
