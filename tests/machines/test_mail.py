"""Mail from a server, through Redis and workers of their own, to a real SMTP server."""

from collections import Counter

import psycopg

from tests.support.server import wait_for


def test_mail_outlives_redis_a_worker_and_a_refusal_and_goes_out_once(new_cluster, mail_server):
    cluster = new_cluster()
    cluster.environment["DIM_SMTP_URL"] = mail_server.url
    with cluster.machine("server").serving("--no-worker") as site:
        admin, engineer, owner = (
            site.person(role, role) for role in ("admin", "engineer", "owner")
        )
        with psycopg.connect(cluster.environment["DIM_DATABASE_URL"]) as database:
            database.execute("UPDATE inspections_user SET email = username || '@example.org'")
        path, owners_id = (
            f"inspections/{engineer.inspection()['id']}/",
            owner.get("users/me/")["id"],
        )

        def mention(text):
            engineer.post(f"{path}comments/", text=text, mentions=[owners_id])

        mention("Queued, then lost with Redis")
        cluster.redis.close()
        mention("Never queued")
        cluster.start_redis()
        mail_server.refusals["RCPT"] = "451 4.7.1 Greylisted"
        with cluster.worker():
            wait_for(lambda: all(mail["answer"] for mail in admin.get("mail/")["results"]))
        assert [mail["status"] for mail in admin.get("mail/")["results"]] == ["waiting"] * 2

        mail_server.refusals.clear()
        mail_server.seconds_per_message = 0.2
        with cluster.worker("second worker"), cluster.worker("third worker"):
            engineer.post(f"{path}ratings/", level="structure", value=2)
            owner.post(f"{path}approve/", seq=engineer.post(f"{path}submit/")["seq"])
            for number in range(6):
                mention(f"Number {number}")
            wait_for(lambda: not admin.get("mail/")["count"], 120)
    mails = mail_server.accepted
    assert len({mail.text for mail in mails}) == len(mails)
    news = Counter((*mail.recipients, mail.message["Subject"].partition(":")[0]) for mail in mails)
    assert news == {
        ("owner@example.org", "You are mentioned"): 8,
        ("owner@example.org", "The inspection waits for your approval"): 1,
        ("engineer@example.org", "The inspection is approved"): 1,
    }
