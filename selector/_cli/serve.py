"""`selector serve`."""

import click

from selector._cli.common import example


@click.command("serve", epilog=example("serve --port 8421"))
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8421, metavar="N", help="Default 8421; 0 takes any free one."
)
@click.option(
    "--host", default="127.0.0.1", metavar="ADDRESS", help="Share it with a team, read-only and with no login."
)
@click.option("--no-browser", is_flag=True, help="Do not open the browser.")
@click.option("--db", type=click.Path(), help="The database of imported catalogs (or SELECTOR_DB).")
def serve(port: int, host: str, no_browser: bool, db: str | None) -> None:
    """Use the whole tool in a browser.

    It runs on this machine, needs no network, and stops on Ctrl-C. /api/COMMAND answers other programs in JSON.
    """
    import gc
    import threading
    import webbrowser

    from selector._store.database import open_database
    from selector._web.app import make_app
    from selector._web.guards import is_loopback
    from selector._web.server import address_of, listen, make_server

    database = open_database(db)  # a wrong file is refused here, and not on every page
    with listen(host, port) as listener:
        server = make_server(make_app(host, db and database.path))
        address = address_of(host, listener.getsockname()[1])
        click.echo(f"selector is at {address} (Ctrl-C stops it)")
        if not is_loopback(host):
            click.echo("It has no login: anyone who can reach this machine can read your catalogs and prices.")
            click.echo("It is read-only: nobody can import or remove a catalog through it.")
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
        gc.freeze()
        gc.set_threshold(10_000)  # a command collects far less often, which suits only a short run
        server.run([listener])
