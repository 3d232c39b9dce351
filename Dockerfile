FROM python:3.11-slim-bookworm

ENV PYTHONUNBUFFERED=1 SPANWISE_HOST=0.0.0.0 SPANWISE_DATA_DIR=/data
WORKDIR /app

COPY requirements.txt ./
RUN pip install --no-cache-dir --require-hashes -r requirements.txt

COPY manage.py ./
COPY apps apps
COPY config config
COPY static static
COPY templates templates
RUN python -m compileall -q apps config \
    && useradd --uid 10001 --no-create-home --home-dir /data spanwise \
    && install -d -o spanwise -m 700 /data

USER 10001
EXPOSE 8000
CMD ["python", "manage.py", "start"]
