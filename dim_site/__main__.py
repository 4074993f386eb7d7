from dim_site.cli import main

main()
